title: Wall thickness of a thin cylinder for a given pressure
exams: [gate, ese, ssc, diploma]
difficulty: easy
level: direct
family: thin-cylinder
givens:
  diameter: {from: 800, to: 2000, step: 100, unit: mm}
  pressure: {of: [1.2, 1.5, 1.8, 2, 2.5], unit: MPa}
  allowable: {of: [80, 90, 100, 110], unit: MPa}
  efficiency: {of: [70, 75, 80, 85], unit: '%'}
let:
  needed: {formula: pressure * diameter / (2 * allowable * efficiency), unit: mm}
  thickness: needed
require: [needed > 8 mm]
text: >
  A thin cylindrical boiler shell of internal diameter {{ diameter }} works at a gauge pressure of {{ pressure }}. The
  allowable tensile stress is {{ allowable }}, and the efficiency of the longitudinal joint is {{ efficiency }}.
ask:
  thickness:
    prompt: The minimum thickness of the plate
    unit: mm
    round: up
    slips:
      - {with: {efficiency: 1}, why: 'The joint is weaker than the plate, so its efficiency must be allowed for.'}
      - {value: needed / 2, why: 'That uses the axial stress $pd/4t$; the hoop stress governs.'}
      - {value: 2 * needed, why: 'The hoop stress is $pr/t$ with the radius, not the diameter.'}
      - {with: {efficiency: 1 / efficiency}, why: 'That multiplies by the efficiency; a weaker joint needs a thicker plate, so the efficiency must divide.'}
      - {value: needed / efficiency, why: The efficiency of the joint was applied twice.}
solution: |
  The hoop stress governs, and the joint can carry only the share $\eta$ of the allowable stress:

  $$t = \frac{pd}{2\sigma\eta} = \frac{ {{ pressure|num }} \times {{ diameter|num }} }{2 \times {{ allowable|num }} \times {{ efficiency|si }} } = {{ needed }}$$

  A thinner plate would be overstressed, so take {{ thickness }}.
examples:
  - source: A metre of shell is pushed apart by 3 MN. Two walls at 72 MPa carry 2.88 MN if 20 mm thick, and 3.024 MN if 21 mm.
    givens: {diameter: 1500 mm, pressure: 2 MPa, allowable: 90 MPa, efficiency: 80 %}
    answers: {thickness: 21 mm}

title: Corrosion rate from the mass lost by a coupon
exams: [ese, rpsc]
difficulty: easy
level: direct
givens:
  length: {from: 50, to: 100, step: 10, unit: mm}
  width: {of: [20, 25, 30], unit: mm}
  loss: {from: 0.3, to: 0.9, step: 0.1, unit: g}
  days: {of: [30, 45, 60, 90]}
  density: 7.85 g/cm^3
let:
  depth: {formula: loss / (density * 2 * length * width), unit: mm}
  yearly: {formula: depth * 365 / days, unit: mm}
text: >
  A thin steel coupon measuring {{ length }} × {{ width }}, of density {{ density }}, corrodes uniformly on both faces. It loses {{ loss }} in {{ days }}
  days. Neglect the edges.
ask:
  yearly:
    prompt: The depth of penetration in one year
    unit: mm
    decimals: 4
    slips:
      - {value: 2 * yearly, why: Both faces share the loss.}
      - {value: depth, why: That is the depth lost during the test.}
      - {value: yearly * 7.85, why: The mass must be divided by the density.}
      - {value: yearly / 2, why: The area has been doubled twice.}
solution: |
  The volume lost is spread over both faces. In centimetre units, the depth is ${{ loss|num }}/({{ density|num }} \times 2 \times {{ length|num('cm') }} \times {{ width|num('cm') }})\text{ cm} = {{ depth }}$.
  ---
  In a year it is ${{ depth|num }} \times 365/{{ days }} = {{ yearly }}$.
examples:
  - source: The usual rate formula, 87.6 W/(DAT), in mg, g/cm³, cm² and hours.
    givens: {length: 80 mm, width: 25 mm, loss: 0.6 g, days: 60}
    answers: {yearly: 0.116242 mm}

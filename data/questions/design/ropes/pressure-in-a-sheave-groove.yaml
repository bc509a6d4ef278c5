title: Bearing pressure of a rope on a sheave
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  tension: {from: 15, to: 40, step: 5, unit: kN}
  rope: {from: 16, to: 24, step: 2, unit: mm}
  sheave: {from: 800, to: 1400, step: 100, unit: mm}
let:
  pressure: {formula: 2*tension/(rope*sheave), unit: MPa}
text: A wire rope of diameter {{ rope }} under a tension of {{ tension }} wraps half-way round an idler sheave of diameter
  {{ sheave }}.
ask:
  pressure:
    prompt: The bearing pressure on the projected area of the groove
    unit: MPa
    decimals: 2
    slips:
    - {value: pressure/2, why: 'This counts one tension, but both sides of the rope pull on the sheave.'}
    - {value: pressure*2/pi, why: 'The projected length is the diameter, not the arc.'}
    - {value: pressure*4/pi, why: 'This takes the projected area as an ellipse, $\pi dD/4$; it is the rectangle $dD$.'}
    - {value: pressure/pi, why: 'This spreads the force over the whole circumference $\pi D$; the projected length is the diameter.'}
    - {value: 2*pressure, why: 'The projected length is the diameter, not the radius.'}
    - {value: 4*pressure, why: Radii were used for both the rope and the sheave.}
solution: |
  The two sides of the rope pull on the sheave with a total force $2F$. This is carried on the projected area of the groove, which is the rope diameter $d$ times the sheave diameter $D$:

  $$p = \frac{2F}{dD} = \frac{2 \times {{ tension|si }} }{ {{ rope|num }} \times {{ sheave|num }} } = {{ pressure }}$$
examples:
- source: Numerical integration of the pressure round the arc.
  givens: {tension: 15 kN, rope: 16 mm, sheave: 800 mm}
  answers: {pressure: 2.34375 MPa}

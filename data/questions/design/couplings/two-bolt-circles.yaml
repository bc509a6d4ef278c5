title: Coupling with two circles of bolts
exams: [gate, ese]
difficulty: medium
family: coupling-bolts
level: insight
givens:
  outer: {from: 240, to: 320, step: 20, unit: mm}
  inner: {from: 140, to: 190, step: 10, unit: mm}
  bolts: {from: 4, to: 8, step: 2, exact: true}
  force: {from: 4, to: 9, step: 1, unit: kN}
let:
  torque: {formula: bolts*force*(outer + inner^2/outer)/2, unit: kN·m}
text: The rigid flanges of a coupling are joined by identical fitted bolts, {{ bolts }} on a circle of diameter {{ outer }}
  and {{ bolts }} on a concentric circle of diameter {{ inner }}. The bolts stay elastic, and none may carry more than {{
  force }} in shear. Neglect friction.
ask:
  torque:
    prompt: The greatest torque that can be transmitted
    unit: kN·m
    decimals: 2
    slips:
    - {value: bolts*force*(outer + inner)/2, why: 'The inner bolts are strained less, so they do not reach the limit.'}
    - {value: bolts*force*outer/2, why: The inner bolts also carry load.}
    - {value: 2*torque, why: The diameters were used as arms.}
    - {value: torque*outer/inner, why: 'The outer bolts reach the limit first, not the inner ones.'}
    - {value: bolts*force*inner/2, why: Only the inner bolts were counted.}
solution: |
  With rigid flanges, the strain and the force in a bolt are proportional to its radius, so the outer bolts govern. Thus $T = \frac{nF}{2}(D_o + D_i^2/D_o) = \frac{ {{ bolts }} \times {{ force|num }} }{2}({{ outer|si }} + {{ inner|si }}^2/{{ outer|si }}) = {{ torque }}$.
examples:
- source: Bisection on the outer bolt force from the polar moment of the group.
  givens: {outer: 240 mm, inner: 140 mm, bolts: 4, force: 4 kN}
  answers: {torque: 2.57333 kN·m}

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
  inner_force: {formula: force*inner/outer, unit: kN}
  torque: {formula: bolts*force*(outer + inner^2/outer)/2, unit: kN·m}
text: The rigid flanges of a coupling are joined by identical fitted bolts, {{ bolts }} on a circle of diameter {{ outer }}
  and {{ bolts }} on a concentric circle of diameter {{ inner }}. The bolts stay elastic, and none may carry more than {{
  force }} in shear. Neglect friction.
ask:
  torque:
    prompt: The maximum torque that can be transmitted
    unit: kN·m
    decimals: 2
    slips:
    - {value: bolts*force*(outer + inner)/2, why: 'That loads all the bolts to the limit; the inner bolts are strained less, and carry less.'}
    - {value: bolts*force*outer/2, why: Only the outer bolts were counted; the inner bolts also carry load.}
    - {value: 2*torque, why: The diameters of the circles were used as torque arms instead of the radii.}
    - {value: torque*outer/inner, why: 'The outer bolts reach the limit first, not the inner ones.'}
    - {value: bolts*force*inner/2, why: Only the inner bolts were counted.}
solution: |
  With rigid flanges, the shear strain and the force in a bolt are proportional to its distance from the axis. The outer bolts therefore reach the limit $F_o$ first, and each inner bolt then carries

  $$F_i = F_o\frac{D_i}{D_o} = {{ force|num }} \times \frac{ {{ inner|num }} }{ {{ outer|num }} } = {{ inner_force }}$$
  ---
  The torque is the sum of the moments of the $n$ bolts on each circle:

  $$T = \frac{n}{2}(F_oD_o + F_iD_i) = \frac{ {{ bolts }} }{2}({{ force|num }} \times {{ outer|si }} + {{ inner_force|num }} \times {{ inner|si }}) = {{ torque }}$$
examples:
- source: Bisection on the outer bolt force from the polar moment of the group.
  givens: {outer: 240 mm, inner: 140 mm, bolts: 4, force: 4 kN}
  answers: {torque: 2.57333 kN·m}

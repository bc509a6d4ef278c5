title: Best radius ratio of a worn clutch
exams: [gate, ese]
difficulty: hard
level: insight
family: plate-clutch
givens:
  outer: {from: 80, to: 200, step: 0.5, unit: mm}
let:
  inner: {formula: sqrt(outer^2 / 3), unit: mm}
symbols: {R: outer}
text: The lining of a plate clutch wears uniformly. Its outer radius $R$, coefficient of friction and maximum allowable pressure are
  fixed, but the axial force may be chosen freely.
ask:
  inner:
    prompt: The inner radius that gives the maximum torque capacity
    expression: R / sqrt(3)
    slips:
      - {value: R / sqrt(2), why: That maximises $r^2(R^2 - r^2)$; the torque has only the first power of $r$ outside the bracket.}
      - {value: R / 2, why: 'That gives the maximum axial force, not the maximum torque.'}
      - {value: R / 3, why: 'The condition is $3r^2 = R^2$, and the square root was not taken.'}
      - {value: 2 * R / 3, why: That is the friction radius of a full disc under uniform pressure.}
solution: |
  With uniform wear, pressure times radius is constant, so the maximum pressure $p_m$ acts at the inner radius $r$. The axial force is then $W = 2\pi p_mr(R - r)$, and friction acts at the mean radius:

  $$T = \mu W\,\frac{R + r}{2} = \pi\mu p_m(R^2r - r^3)$$

  For maximum torque, $dT/dr = \pi\mu p_m(R^2 - 3r^2) = 0$. Hence

  $$r = {{ inner }}$$
examples:
  - source: A search over the inner radius, with the torque integrated numerically.
    givens: {outer: 148.5 mm}
    answers: {inner: 85.736 mm}

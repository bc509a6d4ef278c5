title: Maximum rate of change from two directional derivatives
exams: [gate, ese]
difficulty: medium
level: multi-step
family: directional-derivative
givens:
  gx: {from: 2, to: 12, step: 1, exact: true}
  gy: {from: 1, to: 12, step: 1, exact: true}
  way:
    exact: true
    rows:
      - {a: 3, b: 4}
      - {a: 4, b: 3}
      - {a: -3, b: 4}
      - {a: -4, b: 3}
unprinted: [gy]
let:
  slope: (a * gx + b * gy) / 5
  second: (5 * slope - a * gx) / b
  value: hypot(gx, second)
require:
  - abs(slope) >= 1
text: |
  At a point P, the directional derivative of a differentiable function $f(x, y)$ is {{ gx }} in the
  direction of $\hat i$, and ${{ slope }}$ in the direction of ${{ a }}\,\hat i + {{ b }}\,\hat j$.
ask:
  value:
    prompt: The maximum directional derivative of $f$ at P
    decimals: 2
    tolerance: 1 %
    options_between: ['0', 12 * value]
    slips:
      - value: hypot(gx, slope)
        why: The two given directions are not perpendicular.
      - value: hypot(gx, (slope - a * gx) / b)
        why: The direction must be reduced to a unit vector.
      - value: gx + gy
        why: The components of the gradient add as squares.
      - value: max(gx, gy)
        why: The steepest direction does not lie along an axis.
      - value: hypot(gx, (5 * slope + a * gx) / b)
        why: The known term changes sign when it is moved across.
solution: |
  A directional derivative is the gradient dotted with a unit vector. The first gives $f_x = {{ gx }}$.
  The second gives $({{ a }} \times {{ gx }} + {{ b }}f_y)/5 = {{ slope }}$, so $f_y = {{ second }}$. The maximum is the
  magnitude of the gradient:

  $$\sqrt{ {{ gx }}^2 + {{ second }}^2} = {{ value }}$$
examples:
  - source: numpy, solving for the gradient and scanning all directions.
    givens: {gx: 3, gy: 11, a: 3, b: 4}
    answers: {value: 11.40175}

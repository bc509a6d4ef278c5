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
        why: That treats the two given derivatives as components of the gradient, but their directions are not perpendicular.
      - value: hypot(gx, (slope - a * gx) / b)
        why: That uses the second direction without dividing it by its length, 5.
      - value: gx + gy
        why: That is $f_x + f_y$; the magnitude of the gradient is $\sqrt{f_x^2 + f_y^2}$.
      - value: max(gx, gy)
        why: That is the larger of $f_x$ and $f_y$; the maximum rate is along the gradient, which is not along an axis.
      - value: hypot(gx, (5 * slope + a * gx) / b)
        why: In solving for $f_y$, the term in $f_x$ has been added; it must be subtracted.
solution: |
  The directional derivative along a unit vector $\hat n$ is $\nabla f \cdot \hat n$. Along $\hat i$ it is $f_x = {{ gx }}$.
  The second direction has length $\sqrt{ {{ a }}^2 + {{ b }}^2} = 5$, so $({{ a }} \times {{ gx }} + {{ b }}f_y)/5 = {{ slope }}$, and
  $f_y = (5 \times {{ slope }} - {{ a }} \times {{ gx }})/{{ b }} = {{ second }}$. The maximum directional derivative is the magnitude of the gradient:

  $$|\nabla f| = \sqrt{ {{ gx }}^2 + {{ second }}^2} = {{ value }}$$
examples:
  - source: numpy, solving for the gradient and scanning all directions.
    givens: {gx: 3, gy: 11, a: 3, b: 4}
    answers: {value: 11.40175}

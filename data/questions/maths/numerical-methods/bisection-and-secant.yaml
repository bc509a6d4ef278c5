title: Two iterations of the secant method
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  a: {from: 2, to: 9, step: 1, exact: true}
  c: {from: 8, to: 40, step: 1, exact: true}
  x0: {of: [0, 1], exact: true}
  x1: {of: [3, 4], exact: true}
let:
  f0: x0^3 + a * x0 - c
  f1: x1^3 + a * x1 - c
  x2: x1 - f1 * (x1 - x0) / (f1 - f0)
  f2: x2^3 + a * x2 - c
  x3: x2 - f2 * (x2 - x1) / (f2 - f1)
require:
  - f0 < -3
  - f1 > 5
text: The secant method is applied to $x^3 + {{ a }}x - {{ c }} = 0$, starting from $x_0 = {{ x0 }}$ and $x_1 = {{ x1 }}$.
ask:
  x3:
    prompt: The estimate $x_3$, obtained after two iterations,
    decimals: 2
    tolerance: 0.01
    options_between: ['0', 12 * x3]
    slips:
      - value: x2
        why: That is the estimate after one iteration.
      - value: x2 - f2 * (x2 - x0) / (f2 - f0)
        why: The second secant passes through the two latest points, not through the first.
      - value: 2 * x2 - x3
        why: The correction has been applied with the wrong sign.
      - value: x2 - f2 / (3 * x2^2 + a)
        why: That second step uses the tangent, as in the Newton–Raphson method.
      - value: abs(x3 - x2)
        why: That is the magnitude of the second correction, which must still be applied to $x_2$.
      - value: (x0 + x1) / 2
        why: That is the midpoint of the starting values, as in the bisection method.
      - value: (x2 + x1) / 2
        why: That second step halves the interval, as in the bisection method.
solution: |
  Each new estimate is where the line through the two latest points meets the axis:

  $$x_{n+1} = x_n - \frac{f(x_n)\,(x_n - x_{n-1})}{f(x_n) - f(x_{n-1})}$$

  With $f(x) = x^3 + {{ a }}x - {{ c }}$,
  $f(x_0) = {{ f0 }}$ and $f(x_1) = {{ f1 }}$, so

  $$x_2 = {{ x1 }} - \frac{ {{ f1 }}\,({{ x1 }} - {{ x0 }})}{ {{ f1 }} - {{ f0 }} } = {{ x2 }}, \qquad f(x_2) = {{ f2 }}$$

  $$x_3 = {{ x2 }} - \frac{ {{ f2 }}\,({{ x2 }} - {{ x1 }})}{ {{ f2 }} - {{ f1 }} } = {{ x3 }}$$
examples:
  - source: The roots of straight lines fitted by numpy.polyfit.
    givens: {a: 3, c: 35, x0: 0, x1: 4}
    answers: {x3: 2.622394}

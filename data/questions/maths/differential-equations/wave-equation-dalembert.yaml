title: Displacement of an infinite string from its initial state
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  c: {from: 2, to: 5, step: 1, exact: true}
  a: {from: 2, to: 5, step: 1, exact: true}
  b: {from: 2, to: 8, step: 1, exact: true}
  x: {from: 1, to: 4, step: 1, exact: true}
  t: {of: [1, 2], exact: true}
unprinted: [c]
let:
  square: c^2
  low: x - c * t
  high: x + c * t
  shape: a * (low^2 + high^2) / 2
  push: b * (high^2 - low^2) / (4 * c)
  value: shape + push
text: |
  For all real $x$ and $t \ge 0$, the function $u(x, t)$ satisfies

  $$\frac{\partial^2 u}{\partial t^2} = {{ square }}\frac{\partial^2 u}{\partial x^2}, \qquad u(x, 0) = {{ a }}x^2, \quad \frac{\partial u}{\partial t}(x, 0) = {{ b }}x$$
ask:
  value:
    prompt: The value of $u({{ x }}, {{ t }})$
    tolerance: exact
    options_between: ['0', 12 * value]
    slips:
      - value: shape
        why: The initial velocity has been ignored.
      - value: a * (x^2 + (square * t)^2) + push
        why: That takes the wave speed as {{ square }}; it is the square root of this coefficient.
      - value: 2 * shape + push
        why: That omits the factor 1/2 before $f(x - ct) + f(x + ct)$.
      - value: shape + c * push
        why: The integral of the velocity is divided by $2c$, not by 2.
      - value: a * x^2 + push
        why: The initial shape does not stay in place; it splits into two travelling waves.
solution: |
  For $u_{tt} = c^2u_{xx}$ with initial displacement $f(x)$ and initial velocity $g(x)$, d'Alembert's solution is

  $$u = \frac{f(x - ct) + f(x + ct)}{2} + \frac{1}{2c}\int_{x - ct}^{x + ct} g(\xi)\,d\xi$$

  Here $c = \sqrt{ {{ square }} } = {{ c }}$, so at $x = {{ x }}$ and $t = {{ t }}$, $x - ct = {{ low }}$ and $x + ct = {{ high }}$. With $f = {{ a }}x^2$ and $g = {{ b }}x$,

  $$u = \frac{ {{ a }} }{2}\left[{{ low }}^2 + {{ high }}^2\right] + \frac{ {{ b }} }{2 \times {{ c }} } \times \frac{ {{ high }}^2 - {{ low }}^2}{2} = {{ shape }} + {{ push }} = {{ value }}$$
examples:
  - source: The Taylor series in time, which ends after the second derivative.
    givens: {c: 2, a: 5, b: 7, x: 2, t: 2}
    answers: {value: 128}

title: Radius of convergence of a power series
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  a: {from: 2, to: 9, step: 1, exact: true}
  b: {from: 2, to: 9, step: 1, exact: true}
  c: {from: 1, to: 5, step: 1, exact: true}
  p: {of: [2, 3], exact: true}
spare: [c, p]
let:
  radius: sqrt(b / a)
require:
  - a != b
text: |
  Consider the power series

  $$\sum_{n=1}^\infty \frac{ {{ a }}^n\,(x - {{ c }})^{2n}}{n^{ {{ p }} }\,{{ b }}^n}$$
ask:
  radius:
    prompt: The radius of convergence of the series
    decimals: 3
    tolerance: 1 %
    options_between: ['0', 12 * radius]
    slips:
      - value: b / a
        why: That bounds $(x - {{ c }})^2$, so its square root is needed.
      - value: 1 / radius
        why: The ratio has been inverted; the radius is $\sqrt{ {{ b }}/{{ a }} }$.
      - value: a / b
        why: That is the limit of the ratio of the coefficients.
      - value: 2 * radius
        why: That is the length of the whole interval of convergence.
      - value: c + radius
        why: That is the upper end of the interval of convergence.
solution: |
  Apply the ratio test. If $u_n$ is the $n$th term, then as $n \to \infty$,

  $$\left|\frac{u_{n+1} }{u_n}\right| = \frac{ {{ a }} }{ {{ b }} }\left(\frac{n}{n + 1}\right)^{ {{ p }} }(x - {{ c }})^2 \to \frac{ {{ a }} }{ {{ b }} }(x - {{ c }})^2$$

  The series converges when this limit is less than 1, that is, for $|x - {{ c }}| < \sqrt{ {{ b }}/{{ a }} }$. The radius of convergence is

  $$R = \sqrt{ {{ b }}/{{ a }} } = {{ radius }}$$
examples:
  - source: The root test, evaluated with logarithms at n = 10⁷.
    givens: {a: 3, b: 8, c: 4, p: 3}
    answers: {radius: 1.632997}

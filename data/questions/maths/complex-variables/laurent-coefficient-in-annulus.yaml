title: A coefficient of a Laurent series in an annulus
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  a: {from: 2, to: 4, step: 1, exact: true}
  b: {from: 5, to: 9, step: 1, exact: true}
  k: {from: 1, to: 8, step: 1, exact: true}
  n: {of: [2, 3, 4], exact: true}
unprinted: [k]
let:
  top: k * (b - a)
  power: n - 1
  value: -k * a^power
require:
  - top > 1
text: |
  The function

  $$f(z) = \frac{ {{ top }} }{(z - {{ a }})(z - {{ b }})}$$

  is expanded in a Laurent series in powers of $z$ that is valid for ${{ a }} < |z| < {{ b }}$.
ask:
  value:
    prompt: The coefficient of $z^{-{{ n }} }$
    tolerance: exact
    slips:
      - value: k * (b^power - a^power)
        why: That holds for $|z| > {{ b }}$, where both fractions give negative powers.
      - value: -value
        why: The partial fraction at the inner pole has a minus sign.
      - value: value * a
        why: That omits the factor $1/z$ before the geometric series, and so takes the coefficient one term too far on.
      - value: '0'
        why: That holds for $|z| < {{ a }}$; in the annulus, the pole at $z = {{ a }}$ gives negative powers.
      - value: k * b^power
        why: That expands the fraction with the pole $z = {{ b }}$ in negative powers; for $|z| < {{ b }}$ it has none.
solution: |
  In partial fractions, $f = \dfrac{ {{ k }} }{z - {{ b }} } - \dfrac{ {{ k }} }{z - {{ a }} }$. As $|z| < {{ b }}$, the first
  gives only non-negative powers. As $|z| > {{ a }}$, the second is expanded as a geometric series in ${{ a }}/z$:

  $$-\frac{ {{ k }} }{z(1 - {{ a }}/z)} = -\frac{ {{ k }} }{z}\left(1 + \frac{ {{ a }} }{z} + \frac{ {{ a }}^2}{z^2} + \cdots\right)$$

  The coefficient of $z^{-{{ n }} }$ is $-{{ k }} \times {{ a }}^{ {{ power }} } = {{ value }}$.
examples:
  - source: The coefficient's contour integral, summed numerically on a circle in the annulus.
    givens: {a: 2, b: 9, k: 7, n: 3}
    answers: {value: -28}

title: Constant that gives a limit a stated value
exams: [gate, ese]
difficulty: medium
level: multi-step
family: exponential-limit
givens:
  b: {from: 2, to: 10, step: 1, exact: true}
  c: {from: 2, to: 10, step: 1, exact: true}
  a: {from: 2, to: 15, step: 1, exact: true}
unprinted: [a]
let:
  limit: a^2 / (2 * b * c)
  square: 2 * b * c * limit
  value: sqrt(square)
  bc: b * c
  without_half: value / sqrt(2)
  without_sine: value / sqrt(c)
  sine_squared: value * sqrt(c)
  with_six: value * sqrt(3)
require:
  - 100 * a^2 % (2 * b * c) == 0
  - limit < 40
text: |
  With angles in radians, the positive constant $k$ is such that

  $$\lim_{x \to 0} \frac{e^{kx} - 1 - kx}{ {{ b }}x\sin {{ c }}x} = {{ limit }}$$
ask:
  value:
    prompt: The value of $k$
    tolerance: exact
    options_between: ['0', 12 * value]
    slips:
      - value: square
        why: That is $k^2$.
      - value: value / sqrt(2)
        why: Taking the second-order term of $e^u$ as $u^2$, not $u^2/2$, gives {{ without_half }}, which rounds to this value.
      - value: value / sqrt(c)
        why: Taking $\sin {{ c }}x$ as $x$, not ${{ c }}x$, gives {{ without_sine }}, which rounds to this value.
      - value: value * sqrt(c)
        why: Squaring the coefficient {{ c }} of the sine gives {{ sine_squared }}, which rounds to this value; the sine is only to the first power.
      - value: value * sqrt(3)
        why: Dividing the second-order term by $3!$, not $2!$, gives {{ with_six }}, which rounds to this value.
solution: |
  The limit is of the form 0/0, so expand in series about $x = 0$. Since $e^{kx} = 1 + kx + k^2x^2/2 + \cdots$, the leading term of the
  numerator is $k^2x^2/2$. Since $\sin {{ c }}x \approx {{ c }}x$, that of the denominator is $({{ b }}x)({{ c }}x) = {{ bc }}x^2$. The limit is their ratio:

  $$\frac{k^2}{2 \times {{ bc }} } = {{ limit }}, \qquad k^2 = {{ square }}$$

  As $k$ is positive, $k = {{ value }}$.
examples:
  - source: Root finding on the printed quotient at x = 10⁻⁵.
    givens: {b: 8, c: 2, a: 8}
    answers: {value: 7.999893}

title: Definite integral of a ratio of powers of sine and cosine
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  a: {from: 2, to: 9, step: 1, exact: true}
  b: {from: 2, to: 9, step: 1, exact: true}
  n: {from: 3, to: 9, step: 1, exact: true}
spare: [n]
let:
  value: (a + b) * pi / 4
require:
  - a != b
text: |
  Let

  $$I = \int_0^{\pi/2} \frac{ {{ a }}\sin^{ {{ n }} }x + {{ b }}\cos^{ {{ n }} }x}{\sin^{ {{ n }} }x + \cos^{ {{ n }} }x}\,dx$$
ask:
  value:
    prompt: The value of $I$
    decimals: 2
    tolerance: 1 %
    options_between: ['0', 12 * value]
    slips:
      - value: 2 * value
        why: That is $2I$, the sum of the integral and its reflection.
      - value: (a + b) / 2
        why: That is the mean of the integrand; it must be multiplied by the length of the interval.
      - value: abs(a - b) * pi / 4
        why: That subtracts the coefficients {{ a }} and {{ b }}; the sine and cosine terms must be added.
      - value: value / 2
        why: The interval is $\pi/2$ long, not $\pi/4$.
      - value: a * pi / 4
        why: That is the sine part alone.
solution: |
  By the property $\int_0^a f(x)\,dx = \int_0^a f(a - x)\,dx$, replace $x$ by $\pi/2 - x$. This interchanges sine and cosine:

  $$I = \int_0^{\pi/2} \frac{ {{ a }}\cos^{ {{ n }} }x + {{ b }}\sin^{ {{ n }} }x}{\cos^{ {{ n }} }x + \sin^{ {{ n }} }x}\,dx$$

  When this is added to the given integral, the numerator becomes $({{ a }} + {{ b }})$ times the denominator, whatever the power. Hence

  $$2I = \int_0^{\pi/2} ({{ a }} + {{ b }})\,dx, \qquad I = \frac{({{ a }} + {{ b }})\pi}{4} = {{ value }}$$
examples:
  - source: scipy.integrate.quad of the printed integrand.
    givens: {a: 3, b: 8, n: 8}
    answers: {value: 8.63938}

title: Limit of the form 0/0
exams: [gate, ese]
difficulty: easy
level: direct
family: exponential-limit
givens:
  a: {from: 2, to: 9, step: 1, exact: true}
  b: {from: 2, to: 6, step: 1, exact: true}
  c: {from: 2, to: 8, step: 1, exact: true}
let:
  top: a^2
  bottom: 2 * b * c
  limit: top / bottom
require: [limit >= 0.2]
text: |
  With angles in radians, let

  $$L = \lim_{x \to 0} \frac{e^{ {{ a }}x } - 1 - {{ a }}x}{ {{ b }}x \sin {{ c }}x }$$
ask:
  limit:
    prompt: The value of $L$
    decimals: 3
    tolerance: 1 %
    slips:
      - value: 2 * limit
        why: The second-order term of $e^u$ is $u^2/2$, not $u^2$.
      - value: a / bottom
        why: That takes the second-order term as ${{ a }}x^2/2$; it is $({{ a }}x)^2/2$.
      - value: limit * c
        why: For small $x$, $\sin {{ c }}x$ is close to ${{ c }}x$, not to $x$.
      - value: limit / c
        why: That squares the coefficient {{ c }} of the sine; $\sin {{ c }}x \approx {{ c }}x$ occurs only to the first power.
solution: |
  The limit has the form $0/0$. Expand the numerator and the denominator about $x = 0$, with
  $e^u = 1 + u + u^2/2 + \cdots$ and $\sin u = u - \cdots$:

  $$L = \lim_{x \to 0} \frac{({{ a }}x)^2/2 + \cdots}{({{ b }}x)({{ c }}x) + \cdots} = \frac{ {{ a }}^2 }{2 \times {{ b }} \times {{ c }}} = {{ limit }}$$
examples:
  - source: sympy.limit of the printed expression.
    givens: {a: 7, b: 5, c: 8}
    answers: {limit: 0.6125}

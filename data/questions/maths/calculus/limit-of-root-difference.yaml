title: Limit at infinity of a square root minus a linear term
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  a: {from: 2, to: 5, step: 1, exact: true}
  b: {from: 5, to: 19, step: 1, exact: true}
  c: {from: 1, to: 9, step: 1, exact: true}
spare: [c]
let:
  square: a^2
  limit: b / (2 * a)
text: |
  Let

  $$L = \lim_{x \to \infty} \left(\sqrt{ {{ square }}x^2 + {{ b }}x + {{ c }} } - {{ a }}x\right)$$
ask:
  limit:
    prompt: The value of $L$
    decimals: 2
    tolerance: 0.01
    options_between: ['0', 12 * limit]
    slips:
      - value: b / a
        why: Both terms of the denominator tend to ${{ a }}x$, so their sum is twice that.
      - value: b / 2
        why: That holds only when the coefficient of $x^2$ is 1.
      - value: b / (2 * square)
        why: The root of ${{ square }}x^2$ is ${{ a }}x$.
      - value: (b + c) / (2 * a)
        why: The constant term vanishes on division by $x$.
      - value: b / (square + a)
        why: The coefficient of $x^2$ must be brought out of the root as {{ a }}.
solution: |
  Multiply and divide by the sum of the two terms, and then divide above and below by $x$:

  $$L = \lim_{x \to \infty} \frac{ {{ b }}x + {{ c }} }{\sqrt{ {{ square }}x^2 + {{ b }}x + {{ c }} } + {{ a }}x} = \frac{ {{ b }} }{ {{ a }} + {{ a }} } = {{ limit }}$$
examples:
  - source: sympy.limit of the printed expression.
    givens: {a: 2, b: 17, c: 7}
    answers: {limit: 4.25}

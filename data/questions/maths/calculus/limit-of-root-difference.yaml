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
        why: That keeps only one term of the denominator; both tend to ${{ a }}x$, so their sum is twice that.
      - value: b / 2
        why: That holds only when the coefficient of $x^2$ is 1.
      - value: b / (2 * square)
        why: That uses {{ square }} in both terms of the denominator; each tends to ${{ a }}x$.
      - value: (b + c) / (2 * a)
        why: That adds the constant {{ c }} to the numerator; it becomes ${{ c }}/x$, which tends to zero.
      - value: b / (square + a)
        why: That takes $\sqrt{ {{ square }}x^2}$ as ${{ square }}x$; it is ${{ a }}x$.
solution: |
  The form is $\infty - \infty$. Rationalise, by multiplying and dividing by the sum of the two terms. The terms in $x^2$ cancel in the numerator:

  $$L = \lim_{x \to \infty} \frac{ {{ b }}x + {{ c }} }{\sqrt{ {{ square }}x^2 + {{ b }}x + {{ c }} } + {{ a }}x}$$

  Divide the numerator and the denominator by $x$. The terms in $1/x$ and $1/x^2$ tend to zero, so

  $$L = \lim_{x \to \infty} \frac{ {{ b }} + {{ c }}/x}{\sqrt{ {{ square }} + {{ b }}/x + {{ c }}/x^2} + {{ a }} } = \frac{ {{ b }} }{ {{ a }} + {{ a }} } = {{ limit }}$$
examples:
  - source: sympy.limit of the printed expression.
    givens: {a: 2, b: 17, c: 7}
    answers: {limit: 4.25}

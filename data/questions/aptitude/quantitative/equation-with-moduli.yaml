title: Product of the solutions of an equation with two moduli
exams: [gate]
difficulty: medium
level: multi-step
givens:
  a: {from: 2, to: 9, step: 1, exact: true}
  b: {from: 1, to: 7, step: 1, exact: true}
  extra: {from: 1, to: 8, step: 1, exact: true}
unprinted: [extra]
let:
  c: a + b + 2 * extra
  gap: a + b
  high: (c + a - b) / 2
  low: (a - b - c) / 2
  value: high * low
require:
  - a != b
text: The real number $x$ satisfies $|x - {{ a }}| + |x + {{ b }}| = {{ c }}$.
ask:
  value:
    prompt: The product of all possible values of $x$
    tolerance: exact
    slips:
      - value: -a * b
        why: Those are the points at which the moduli vanish, not the solutions.
      - value: -(high^2)
        why: The solutions are not equal and opposite, as their midpoint is not zero.
      - value: -value
        why: One solution is negative.
      - value: high + low
        why: That is the sum of the solutions.
      - value: 4 * value
        why: Each equation gives $2x$, which must be halved.
solution: |
  Between $-{{ b }}$ and {{ a }} the left side is constant at {{ gap }}, so there is no solution there. To the
  right, $2x - {{ a }} + {{ b }} = {{ c }}$ gives $x = {{ high }}$. To the left, $-2x + {{ a }} - {{ b }} = {{ c }}$ gives
  $x = {{ low }}$. The product is ${{ value }}$.
examples:
  - source: A search over halves from −50 to 50.
    givens: {a: 3, b: 6, extra: 7}
    answers: {value: -130}

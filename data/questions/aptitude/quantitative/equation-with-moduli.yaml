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
        why: That is the product of the points at which the moduli vanish, not of the solutions.
      - value: -(high^2)
        why: That takes the solutions as $\pm {{ high }}$; the case $x < -{{ b }}$ must be solved separately.
      - value: -value
        why: The sign has been lost; one solution is negative, so the product is negative.
      - value: high + low
        why: That is the sum of the solutions.
      - value: 4 * value
        why: That multiplies the two values of $2x$; each must first be halved.
solution: |
  The expressions inside the moduli change sign at $x = {{ a }}$ and $x = -{{ b }}$, so there are three cases.

  - For $x > {{ a }}$: $(x - {{ a }}) + (x + {{ b }}) = {{ c }}$, so $x = {{ high }}$.
  - For $-{{ b }} \le x \le {{ a }}$: the left side is $({{ a }} - x) + (x + {{ b }}) = {{ gap }}$, so there is no solution.
  - For $x < -{{ b }}$: $({{ a }} - x) - (x + {{ b }}) = {{ c }}$, so $x = {{ low }}$.

  The product is ${{ high }} \times {{ low }} = {{ value }}$.
examples:
  - source: A search over halves from −50 to 50.
    givens: {a: 3, b: 6, extra: 7}
    answers: {value: -130}

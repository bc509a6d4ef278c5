title: An expression in two newly defined operations
exams: [gate]
difficulty: easy
level: direct
givens:
  k: {from: 2, to: 4, step: 1, exact: true}
  a: {from: 3, to: 7, step: 1, exact: true}
  b: {from: 2, to: 6, step: 1, exact: true}
  c: {from: 2, to: 5, step: 1, exact: true}
let:
  inner: a * b - b
  value: k * inner + c^2
require:
  - a != b
text: For any numbers $x$ and $y$, define $x \oplus y = {{ k }}x + y^2$ and $x \otimes y = xy - y$.
ask:
  value:
    prompt: The value of $({{ a }} \otimes {{ b }}) \oplus {{ c }}$
    tolerance: exact
    options_between: ['0', 12 * value]
    slips:
      - value: k * c + inner^2
        why: The two sides of $\oplus$ have been interchanged.
      - value: (a - 1) * (k * b + c^2)
        why: The brackets have been moved; $\otimes$ must be done first.
      - value: k * (a * b - a) + c^2
        why: In $x \otimes y$ it is the second number that is subtracted.
      - value: (k * a + b^2 - 1) * c
        why: The two operations have been interchanged.
      - value: k * inner + c
        why: The second number in $x \oplus y$ is squared.
solution: |
  Evaluate the bracket first: ${{ a }} \otimes {{ b }} = {{ a }} \times {{ b }} - {{ b }} = {{ inner }}$. Then apply the other
  definition: ${{ inner }} \oplus {{ c }} = {{ k }} \times {{ inner }} + {{ c }}^2 = {{ value }}$.
examples:
  - source: The two definitions written as functions and composed.
    givens: {k: 2, a: 7, b: 5, c: 3}
    answers: {value: 69}

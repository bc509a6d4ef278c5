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
        why: This evaluates ${{ c }} \oplus {{ inner }}$ instead of ${{ inner }} \oplus {{ c }}$; the order
          matters.
      - value: (a - 1) * (k * b + c^2)
        why: This evaluates ${{ a }} \otimes ({{ b }} \oplus {{ c }})$, but the given bracket must be
          evaluated first.
      - value: k * (a * b - a) + c^2
        why: This subtracts {{ a }} in the bracket, but $x \otimes y$ subtracts the second number, {{ b }}.
      - value: (k * a + b^2 - 1) * c
        why: This interchanges the operations, and evaluates $({{ a }} \oplus {{ b }}) \otimes {{ c }}$.
      - value: k * inner + c
        why: This adds {{ c }} without squaring it.
solution: |
  Evaluate the bracket first: ${{ a }} \otimes {{ b }} = {{ a }} \times {{ b }} - {{ b }} = {{ inner }}$. Then apply the other
  definition: ${{ inner }} \oplus {{ c }} = {{ k }} \times {{ inner }} + {{ c }}^2 = {{ value }}$.
examples:
  - source: The two definitions written as functions and composed.
    givens: {k: 2, a: 7, b: 5, c: 3}
    answers: {value: 69}

title: Number of independent eigenvectors with a repeated eigenvalue
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  a: {from: 2, to: 7, step: 1, exact: true}
  b: {from: 1, to: 9, step: 1, exact: true}
  p: {of: [0, 0, 1, 2], exact: true}
  q: {of: [0, 1, 3], exact: true}
  r: {of: [0, 0, 1, 4], exact: true}
  s: {from: 1, to: 5, step: 1, exact: true}
spare: [s]
let:
  rank: 2 if p * r != 0 else (1 if p + q + r > 0 else 0)
  own: 3 - rank
  count: own + 1
  full_rank: rank + 1
  corner: b - a
require:
  - a != b
text: |
  Consider the matrix

  $$A = \begin{bmatrix} {{ a }} & {{ p }} & {{ q }} & 0 \\ 0 & {{ a }} & {{ r }} & 0 \\ 0 & 0 & {{ a }} & {{ s }} \\ 0 & 0 & 0 & {{ b }} \end{bmatrix}$$
ask:
  count:
    prompt: The maximum number of linearly independent eigenvectors of $A$
    tolerance: exact
    options_between: ['0', '5']
    slips:
      - value: '4'
        why: That gives the repeated eigenvalue three eigenvectors, which needs $A - {{ a }}I$ to have rank 1; its rank is {{ full_rank }}.
      - value: '2'
        why: That counts the distinct eigenvalues, but the repeated one has more than one eigenvector here.
      - value: '1'
        why: Each distinct eigenvalue has at least one eigenvector of its own.
      - value: '3'
        why: That gives the repeated eigenvalue two eigenvectors, which needs $A - {{ a }}I$ to have rank 2; its rank is {{ full_rank }}.
solution: |
  The matrix is triangular, so its eigenvalues are its diagonal entries, {{ a }} (three times) and {{ b }}. The simple eigenvalue
  has one independent eigenvector. For the repeated one, the number is $4 - \operatorname{rank}(A - {{ a }}I)$, where

  $$A - {{ a }}I = \begin{bmatrix} 0 & {{ p }} & {{ q }} & 0 \\ 0 & 0 & {{ r }} & 0 \\ 0 & 0 & 0 & {{ s }} \\ 0 & 0 & 0 & {{ corner }} \end{bmatrix}$$

  The last two rows are proportional, and the first two have rank {{ rank }}, so the rank is {{ full_rank }}. The repeated eigenvalue
  therefore gives $4 - {{ full_rank }} = {{ own }}$, and the total is ${{ own }} + 1 = {{ count }}$.
examples:
  - source: sympy eigenvects of the printed matrix.
    givens: {a: 2, b: 8, p: 0, q: 1, r: 0, s: 3}
    answers: {count: 3}

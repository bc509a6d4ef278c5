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
        why: A repeated eigenvalue need not have as many independent eigenvectors as it has repeats.
      - value: '2'
        why: That counts the distinct eigenvalues, but the repeated one has more than one eigenvector here.
      - value: '1'
        why: Each distinct eigenvalue has at least one eigenvector of its own.
      - value: '3'
        why: That gives the repeated eigenvalue two eigenvectors, which needs $A - {{ a }}I$ to have rank 2.
solution: |
  The matrix is triangular, so its eigenvalues are {{ a }} (three times) and {{ b }}. The simple eigenvalue
  gives one eigenvector. The first three columns of $A - {{ a }}I$ have rank {{ rank }}, and the last column
  adds 1 to that. So the repeated eigenvalue gives $4 - ({{ rank }} + 1) = {{ own }}$, and the total is
  ${{ own }} + 1 = {{ count }}$.
examples:
  - source: sympy eigenvects of the printed matrix.
    givens: {a: 2, b: 8, p: 0, q: 1, r: 0, s: 3}
    answers: {count: 3}

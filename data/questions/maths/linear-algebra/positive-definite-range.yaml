title: Range of an entry that keeps a matrix positive definite
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  a: {from: 2, to: 6, step: 1, exact: true}
  b: {from: 1, to: 3, step: 1, exact: true}
  d: {from: 2, to: 7, step: 1, exact: true}
  c: {from: 1, to: 5, step: 1, exact: true}
let:
  minor: a * d - b^2
  top: c * minor
  square: top / a
  loose: c * d
  plus: c * (a * d + b^2) / a
require:
  - minor > 0
  - square == floor(square)
  - square > 1
text: |
  For a real number $k$, let

  $$A = \begin{bmatrix} {{ a }} & {{ b }} & 0 \\ {{ b }} & {{ d }} & k \\ 0 & k & {{ c }} \end{bmatrix}$$
pools:
  - prompt: $A$ is positive definite if and only if
    right:
      - text: $k^2 < {{ square }}$
    wrong:
      - text: $k^2 > {{ square }}$
        why: The determinant is negative for these values.
      - text: $k^2 < {{ loose }}$
        why: That tests only the lower $2 \times 2$ block, not the whole determinant.
      - text: $k^2 \le {{ square }}$
        why: At equality one eigenvalue is zero, so $A$ is only semi-definite.
      - text: $k^2 < {{ plus }}$
        why: That takes the second minor as ${{ a }} \times {{ d }} + {{ b }}^2$; the term ${{ b }}^2$ must be subtracted.
solution: |
  A symmetric matrix is positive definite when all its leading principal minors are positive. The
  first two are {{ a }} and ${{ a }} \times {{ d }} - {{ b }}^2 = {{ minor }}$. The third, expanded along the last row, is

  $$\det A = {{ c }} \times {{ minor }} - {{ a }}k^2$$

  which is positive when $k^2 < {{ top }}/{{ a }} = {{ square }}$.

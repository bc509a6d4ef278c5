title: Determinant of the identity plus an outer product
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  u: {from: 1, to: 5, step: 1, length: 3, exact: true}
  v: {of: [-2, -1, 1, 2, 3, 4], length: 3, exact: true}
let:
  dot: sum(u * v)
  value: 1 + dot
require:
  - dot >= 2
text: |
  Let $u = \begin{bmatrix} {{ u[0] }} & {{ u[1] }} & {{ u[2] }} \end{bmatrix}^T$ and
  $v = \begin{bmatrix} {{ v[0] }} & {{ v[1] }} & {{ v[2] }} \end{bmatrix}^T$, and let $I$ be the $3 \times 3$
  identity matrix.
ask:
  value:
    prompt: The determinant of $I + uv^T$
    tolerance: exact
    options_between: ['0', 12 * value]
    slips:
      - value: dot
        why: That is the non-zero eigenvalue of $uv^T$; adding $I$ raises each eigenvalue by 1.
      - value: '1'
        why: That is $\det I + \det(uv^T)$; the determinant of a sum is not the sum of the determinants.
      - value: dot + 3
        why: That is the trace of $I + uv^T$.
      - value: prod(1 + u * v)
        why: The product of the diagonal entries is the determinant only of a triangular matrix.
      - value: value^3
        why: That takes all three eigenvalues as $1 + v^Tu$; two of them are 1.
      - value: dot - 1
        why: That subtracts 1 from the non-zero eigenvalue of $uv^T$; adding $I$ raises it by 1.
solution: |
  Every column of $uv^T$ is a multiple of $u$, so its rank is 1 and two of its eigenvalues are zero.
  The third equals the trace:

  $$v^Tu = {{ u[0] }} \times {{ v[0] }} + {{ u[1] }} \times {{ v[1] }} + {{ u[2] }} \times {{ v[2] }} = {{ dot }}$$

  Adding $I$ raises each eigenvalue by 1, so the determinant is
  $1 \times 1 \times (1 + {{ dot }}) = {{ value }}$.
examples:
  - source: sympy, expanding the 3 × 3 determinant.
    givens: {u: [1, 5, 3], v: [-2, 4, 2]}
    answers: {value: 25}

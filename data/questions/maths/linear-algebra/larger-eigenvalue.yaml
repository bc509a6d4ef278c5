title: Larger eigenvalue of a 2 × 2 matrix
exams: [gate, ese]
difficulty: easy
level: direct
family: two-by-two-eigenvalue
givens:
  a: {from: 1, to: 9, step: 1, exact: true}
  b: {from: 1, to: 8, step: 1, exact: true}
  c: {from: 1, to: 8, step: 1, exact: true}
  d: {from: 1, to: 9, step: 1, exact: true}
let:
  trace: a + d
  determinant: a * d - b * c
  root: sqrt(trace^2 - 4 * determinant)
  larger: (trace + root) / 2
  smaller: (trace - root) / 2
require: [root == floor(root), determinant != 0]
text: |
  Consider the matrix

  $$A = \begin{bmatrix} {{ a }} & {{ b }} \\ {{ c }} & {{ d }} \end{bmatrix}$$
ask:
  larger:
    prompt: The larger eigenvalue of $A$
    tolerance: exact
    options_between: ['0', '5 * larger']
    slips:
      - value: smaller
        why: That is the smaller eigenvalue.
      - value: trace
        why: That is the trace, which is the sum of the two eigenvalues.
      - value: max(a, d)
        why: The eigenvalues can be read off the diagonal of a triangular matrix, but $A$ is not one.
      - value: trace + root
        why: That omits the 2 in the denominator of the quadratic formula.
      - value: determinant
        why: That is the determinant, which is the product of the two eigenvalues.
      - value: trace / 2 if (trace / 2) % 1 == 0 else larger
        why: That is the mean of the two eigenvalues; the square root in the quadratic formula was left out.
      - value: root / 2 if (root / 2) % 1 == 0 else larger
        why: That is half the difference of the eigenvalues; half the trace must be added to it.
      - value: root
        why: That is the square root of the discriminant, which is the difference of the two eigenvalues.
      - value: -smaller
        why: The term in $\lambda$ of the characteristic equation is minus the trace, not plus the trace.
      - value: trace / 2 + root if (trace / 2 + root) % 1 == 0 else larger
        why: The 2 in the quadratic formula divides the square root as well as the trace.
      - value: trace + root / 2 if (trace + root / 2) % 1 == 0 else larger
        why: The 2 in the quadratic formula divides the trace as well as the square root.
      - value: (trace + root^2) / 2
        why: The square root of the discriminant was not taken.
solution: |
  The eigenvalues are the roots of $\det(A - \lambda I) = \lambda^2 - (\operatorname{tr} A)\lambda + \det A = 0$. Here

  $$\operatorname{tr} A = {{ a }} + {{ d }} = {{ trace }}, \qquad \det A = {{ a }} \times {{ d }} - {{ b }} \times {{ c }} = {{ determinant }}$$

  $$\lambda = \frac{ {{ trace }} \pm \sqrt{ {{ trace }}^2 - 4 \times {{ determinant }} } }{2} = \frac{ {{ trace }} \pm {{ root }} }{2}$$

  The eigenvalues are ${{ smaller }}$ and ${{ larger }}$, and the larger is ${{ larger }}$.
examples:
  - source: numpy.linalg.eigvals of the matrix.
    givens: {a: 9, b: 1, c: 4, d: 9}
    answers: {larger: 11}

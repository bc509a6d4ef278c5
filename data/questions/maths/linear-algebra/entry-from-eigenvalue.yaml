title: Unknown entry of a matrix from one eigenvalue
exams: [gate, ese]
difficulty: easy
level: direct
family: two-by-two-eigenvalue
givens:
  a: {from: 1, to: 6, step: 1, exact: true}
  d: {from: 1, to: 7, step: 1, exact: true}
  root: {from: 8, to: 12, step: 1, exact: true}
  b: {from: 2, to: 6, step: 1, exact: true}
let:
  left: root - a
  right: root - d
  entry: left * right / b
require:
  - entry == floor(entry)
text: |
  One eigenvalue of the following matrix is {{ root }}.

  $$A = \begin{bmatrix} {{ a }} & {{ b }} \\ k & {{ d }} \end{bmatrix}$$
ask:
  entry:
    prompt: The value of $k$
    tolerance: exact
    options_between: [-12 * entry, 12 * entry]
    slips:
      - value: left * right
        why: That is the product of the two entries off the diagonal.
      - value: (root + a) * (root + d) / b if ((root + a) * (root + d) / b) % 1 == 0 else entry
        why: The eigenvalue is subtracted from the diagonal, not added to it.
      - value: (a * d - root) / b if ((a * d - root) / b) % 1 == 0 else entry
        why: That sets $\det A$ equal to {{ root }}; the determinant is the product of both eigenvalues.
      - value: a * d / b if (a * d / b) % 1 == 0 else entry
        why: That makes $A$ itself singular, so that an eigenvalue is zero.
      - value: -left * d / b if (left * d / b) % 1 == 0 else entry
        why: That subtracts the eigenvalue from the first diagonal entry only; it must be subtracted from both.
      - value: -a * right / b if a * right % b == 0 else entry
        why: That subtracts the eigenvalue from the second diagonal entry only; it must be subtracted from both.
      - value: (left + right) / b if (left + right) % b == 0 else entry
        why: That adds the two diagonal entries of $\lambda I - A$; the determinant contains their product.
      - value: abs(a + d - root)
        why: That is the magnitude of the other eigenvalue, found from the trace.
solution: |
  An eigenvalue $\lambda$ satisfies $\det(A - \lambda I) = 0$. With $\lambda = {{ root }}$, this is
  $({{ a }} - {{ root }})({{ d }} - {{ root }}) - {{ b }}k = 0$. Hence

  $$k = {{ left }} \times {{ right }}/{{ b }} = {{ entry }}$$
examples:
  - source: Root finding on the larger eigenvalue from numpy.
    givens: {a: 5, d: 1, root: 10, b: 5}
    answers: {entry: 9}

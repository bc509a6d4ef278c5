title: Determinant after row operations, inversion and scaling
exams: [gate, ese]
difficulty: easy
level: multi-step
givens:
  n: {of: [3, 4], exact: true}
  d: {from: 2, to: 9, step: 1, exact: true}
  k: {from: 2, to: 4, step: 1, exact: true}
  m: {from: 2, to: 7, step: 1, exact: true}
spare: [m]
let:
  value: -(k^n) * d^(n - 2)
text: |
  $A$ is a ${{ n }} \times {{ n }}$ matrix with $\det A = {{ d }}$. The matrix $B$ is obtained from $A$ by
  interchanging the first two rows and then adding {{ m }} times the first row to the third.
ask:
  value:
    prompt: The determinant of ${{ k }}B^{-1}\operatorname{adj} A$
    tolerance: exact
    slips:
      - value: -value
        why: That takes $\det B = \det A$; interchanging two rows changes the sign of the determinant.
      - value: -k * d^(n - 2)
        why: That takes the factor {{ k }} only once; it multiplies every row, so the determinant is multiplied by ${{ k }}^{ {{ n }} }$.
      - value: value * d
        why: The determinant of the adjoint is $(\det A)^{n-1}$, not $(\det A)^n$.
      - value: -(k^n)
        why: That takes $\det(\operatorname{adj} A)$ as $\det A$; it is $(\det A)^{n-1}$.
      - value: value * d^2
        why: The determinant of $B^{-1}$ is the reciprocal of that of $B$.
solution: |
  An interchange of rows reverses the sign of a determinant, and adding any multiple of one row to another
  leaves it unchanged, so $\det B = -{{ d }}$. For order $n$, $\det(kM) = k^n \det M$, $\det B^{-1} = 1/\det B$ and
  $\det(\operatorname{adj} A) = (\det A)^{n-1}$. The determinant of a product is the product of the determinants:

  $${{ k }}^{ {{ n }} } \times \frac{1}{-{{ d }} } \times {{ d }}^{ {{ n }} - 1} = {{ value }}$$
examples:
  - source: sympy, with the operations carried out on a triangular matrix of this determinant.
    givens: {n: 3, d: 6, k: 4, m: 2}
    answers: {value: -384}

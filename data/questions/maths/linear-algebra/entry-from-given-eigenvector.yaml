title: Unknown entries of a matrix from one eigenvector
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  a: {from: 1, to: 4, step: 1, exact: true}
  b: {from: 1, to: 3, step: 1, exact: true}
  c: {from: 1, to: 3, step: 1, exact: true}
  d: {from: 1, to: 5, step: 1, exact: true}
  e: {from: 1, to: 4, step: 1, exact: true}
  f: {from: 1, to: 4, step: 1, exact: true}
  h: {from: 1, to: 5, step: 1, exact: true}
  p: {of: [2, 3], exact: true}
  q: {of: [-1, 2], exact: true}
let:
  root: a + b * p + c * q
  alpha: root * p - d * p - e * q
  beta: root * q - f * p - h * q
  total: alpha + beta
require:
  - root > 1
  - total != 0
text: |
  The vector $\begin{bmatrix} 1 & {{ p }} & {{ q }} \end{bmatrix}^T$ is an eigenvector of the matrix

  $$A = \begin{bmatrix} {{ a }} & {{ b }} & {{ c }} \\ \alpha & {{ d }} & {{ e }} \\ \beta & {{ f }} & {{ h }} \end{bmatrix}$$
ask:
  total:
    prompt: The value of $\alpha + \beta$
    tolerance: exact
    slips:
      - value: total - root * (p + q)
        why: That makes two entries of $Av$ zero, but they must equal those of $\lambda v$.
      - value: total - (root - 1) * (p + q)
        why: That takes the eigenvalue as 1; the first row fixes it.
      - value: total - (root - a) * (p + q)
        why: That takes the first diagonal entry, {{ a }}, as the eigenvalue; the whole first row of $Av$ gives $\lambda = {{ root }}$.
      - value: 2 * root * (p + q) - total
        why: The known terms of each row have been added to $\lambda v$; they must be subtracted from it.
      - value: alpha
        why: That is $\alpha$ alone.
solution: |
  An eigenvector satisfies $Av = \lambda v$. The first row has no unknown, so it gives
  $\lambda = {{ a }} + {{ b }} \times {{ p }} + {{ c }} \times {{ q }} = {{ root }}$. In the other two rows, the unknown is the
  entry of $\lambda v$ minus the known terms of $Av$:

  $$\alpha = {{ root }} \times {{ p }} - {{ d }} \times {{ p }} - {{ e }} \times {{ q }} = {{ alpha }}$$

  $$\beta = {{ root }} \times {{ q }} - {{ f }} \times {{ p }} - {{ h }} \times {{ q }} = {{ beta }}$$

  Hence $\alpha + \beta = {{ alpha }} + {{ beta }} = {{ total }}$.
examples:
  - source: sympy, solving Av = λv for all three unknowns.
    givens: {a: 1, b: 3, c: 3, d: 2, e: 2, f: 2, h: 4, p: 2, q: -1}
    answers: {total: 2}

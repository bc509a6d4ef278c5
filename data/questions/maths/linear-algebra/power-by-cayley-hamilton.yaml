title: Cube of a matrix as a combination of the matrix and the identity
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  a: {from: 1, to: 5, step: 1, exact: true}
  b: {from: 1, to: 4, step: 1, exact: true}
  c: {from: 1, to: 4, step: 1, exact: true}
  d: {from: 1, to: 5, step: 1, exact: true}
let:
  t: a + d
  det: a * d - b * c
  p: t^2 - det
  q: t * det
  square: t^2
  plus: t^2 + det
require:
  - det >= 2
text: |
  Let $I$ be the $2 \times 2$ identity matrix, and

  $$A = \begin{bmatrix} {{ a }} & {{ b }} \\ {{ c }} & {{ d }} \end{bmatrix}$$
pools:
  - prompt: The matrix $A^3$ equals
    right:
      - text: ${{ p }}A - {{ q }}I$
    wrong:
      - text: ${{ t }}A - {{ det }}I$
        why: That is $A^2$.
      - text: ${{ plus }}A + {{ q }}I$
        why: That uses $A^2 = {{ t }}A + {{ det }}I$; the term in $I$ is negative.
      - text: ${{ square }}A - {{ q }}I$
        why: That omits the term $-{{ det }}A$, which arises when the equation for $A^2$ is multiplied by $A$.
      - text: ${{ p }}A + {{ q }}I$
        why: The multiple of $I$ keeps its minus sign when $A^2$ is substituted.
solution: |
  The trace is ${{ a }} + {{ d }} = {{ t }}$ and the determinant is ${{ a }} \times {{ d }} - {{ b }} \times {{ c }} = {{ det }}$, so the characteristic
  equation is $\lambda^2 - {{ t }}\lambda + {{ det }} = 0$. By the Cayley–Hamilton theorem $A$ satisfies it, so
  $A^2 = {{ t }}A - {{ det }}I$. Multiply by $A$ and substitute for $A^2$:

  $$A^3 = {{ t }}A^2 - {{ det }}A = {{ t }}({{ t }}A - {{ det }}I) - {{ det }}A = {{ p }}A - {{ q }}I$$

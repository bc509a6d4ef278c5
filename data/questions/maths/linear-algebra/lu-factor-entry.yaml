title: Last entry of the upper factor in an LU decomposition
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  m: {from: 2, to: 4, step: 1, length: 3, exact: true}
  a: {from: 1, to: 3, step: 1, exact: true}
  b: {from: 1, to: 4, step: 1, exact: true}
  c: {from: 1, to: 4, step: 1, exact: true}
  d: {from: 2, to: 4, step: 1, exact: true}
  e: {from: 1, to: 5, step: 1, exact: true}
  last: {from: 2, to: 9, step: 1, exact: true}
unprinted: [d, e, last, m]
let:
  row2: m[0] * [a, b, c] + [0, d, e]
  row3: m[1] * [a, b, c] + m[2] * [0, d, e] + [0, 0, last]
  middle: m[2] * d
  corner: m[2] * e + last
  value: corner - m[2] * e
text: |
  The matrix $A$ is written as $LU$, where $L$ is lower triangular with ones on its diagonal and $U$
  is upper triangular.

  $$A = \begin{bmatrix} {{ a }} & {{ b }} & {{ c }} \\ {{ row2[0] }} & {{ row2[1] }} & {{ row2[2] }} \\ {{ row3[0] }} & {{ row3[1] }} & {{ row3[2] }} \end{bmatrix}$$
ask:
  value:
    prompt: The entry $u_{33}$ of $U$
    tolerance: exact
    options_between: ['0', 12 * value]
    slips:
      - value: corner
        why: That is the entry after only the first column has been cleared.
      - value: a * d * value
        why: That is $\det A$, the product of all three diagonal entries of $U$.
      - value: '1'
        why: It is $L$, not $U$, that has ones on its diagonal.
      - value: d
        why: That is $u_{22}$.
      - value: row3[2] - m[2] * e
        why: The multiple of the first row must be subtracted from this entry too.
solution: |
  $U$ is the result of Gauss elimination without row interchanges. Subtract {{ m[0] }} and {{ m[1] }} times
  the first row, $({{ a }}, {{ b }}, {{ c }})$, from the second and third, which become $(0, {{ d }}, {{ e }})$ and
  $(0, {{ middle }}, {{ corner }})$. The next multiplier is ${{ middle }}/{{ d }} = {{ m[2] }}$, so

  $$u_{33} = {{ corner }} - {{ m[2] }} \times {{ e }} = {{ value }}$$
examples:
  - source: sympy LUdecomposition of the printed matrix.
    givens: {m: [2, 4, 4], a: 1, b: 2, c: 2, d: 3, e: 4, last: 2}
    answers: {value: 2}

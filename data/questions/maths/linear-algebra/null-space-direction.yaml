title: General solution of a singular homogeneous system
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  p: {from: 2, to: 5, step: 1, exact: true}
  q: {from: 1, to: 4, step: 1, exact: true}
  a: {from: 2, to: 4, step: 1, exact: true}
  b: {from: 2, to: 3, step: 1, exact: true}
  d: {from: 2, to: 9, step: 1, exact: true}
let:
  c: a * q - p
  e: d * q - b * p
  third: '[1 + b, a + d, c + e]'
  gap: d - a * b
  rest: e - b * c
  mq: -q
  mp: -p
  other: p + a
  next: mq - 1
require:
  - gap != 0
  - p != q
  - c != 0
text: |
  Consider the system

  $$\begin{bmatrix} 1 & {{ a }} & {{ c }} \\ {{ b }} & {{ d }} & {{ e }} \\ {{ third[0] }} & {{ third[1] }} & {{ third[2] }} \end{bmatrix} \begin{bmatrix} x \\ y \\ z \end{bmatrix} = \begin{bmatrix} 0 \\ 0 \\ 0 \end{bmatrix}$$
pools:
  - prompt: With $t$ any real number, the general solution $(x, y, z)$ is
    right:
      - text: $t\,({{ p }}, {{ mq }}, 1)$
    wrong:
      - text: $t\,({{ other }}, {{ next }}, 1)$
        why: This satisfies the first equation but not the second.
      - text: $t\,({{ mp }}, {{ q }}, 1)$
        why: The signs of $x$ and $y$ are both wrong; the terms in $z$ change sign when taken to the right side.
      - text: $t\,({{ mq }}, {{ p }}, 1)$
        why: The values of $x$ and $y$ are interchanged.
      - text: $(0, 0, 0)$ only
        why: The matrix is singular, so there are non-zero solutions.
solution: |
  The third row is the sum of the other two, which are independent. So the rank is 2, and $3 - 2 = 1$ unknown is free. Put $z = t$.
  The second row minus {{ b }} times the first is $(0, {{ gap }}, {{ rest }})$, so $y/t = -({{ rest }}/{{ gap }}) = {{ mq }}$. The first row
  then gives $x/t = -{{ a }} \times {{ mq }} - {{ c }} = {{ p }}$. Hence $(x, y, z) = t\,({{ p }}, {{ mq }}, 1)$.

title: Image of the unit square under a matrix
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  a: {of: [1, 2], exact: true}
  b: {of: [-2, -1, 0, 1, 2], exact: true}
  c: {of: [-1, 0, 1], exact: true}
  d: {of: [-2, -1, 1, 2], exact: true}
require:
  - a * d != b * c
  - abs(b) != abs(c)
  - abs(a + b) <= 3
  - abs(b + d) <= 3
  - a - b >= -3
text: |
  Every point $v = \begin{bmatrix} x & y \end{bmatrix}^T$ of the square $0 \le x \le 1$,
  $0 \le y \le 1$ is mapped to $Av$, where

  $$A = \begin{bmatrix} {{ a }} & {{ b }} \\ {{ c }} & {{ d }} \end{bmatrix}$$
pools:
  - prompt: Which one of the following shows the image of the square? The grid lines are one unit apart.
    figure: maths.sketches.mapped_square
    right:
      - {}
    wrong:
      - with: {b: c, c: b}
        why: The sides of the image are the columns of $A$, not its rows.
      - with: {b: '0', c: '0'}
        why: The entries off the diagonal have been ignored.
      - with: {b: -b, c: -c}
        why: The entries off the diagonal have been given the wrong signs.
      - with: {c: -c, d: -d}
        why: That is the image reflected in the $x$ axis.
solution: |
  A linear transformation leaves the origin fixed and maps the corners $(1, 0)$ and $(0, 1)$ to the columns of $A$. The
  image is the parallelogram whose sides run from the origin to $({{ a }}, {{ c }})$ and $({{ b }}, {{ d }})$.

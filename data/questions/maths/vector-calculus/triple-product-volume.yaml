title: Volume of a tetrahedron from its vertices
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  a: {from: 1, to: 5, step: 1, length: 3, exact: true}
  b: {from: -2, to: 4, step: 1, length: 3, exact: true}
  c: {from: -2, to: 5, step: 1, length: 3, exact: true}
let:
  cross: '[b[1] * c[2] - b[2] * c[1], b[2] * c[0] - b[0] * c[2], b[0] * c[1] - b[1] * c[0]]'
  triple: sum(a * cross)
  volume: abs(triple) / 6
text: A tetrahedron has its vertices at the origin and at the points $({{ a }})$, $({{ b }})$ and $({{ c }})$.
ask:
  volume:
    prompt: The volume of the tetrahedron
    decimals: 2
    tolerance: 1 %
    options_between: ['0', 12 * volume]
    slips:
      - value: 6 * volume
        why: That is the volume of the parallelepiped on the three edges.
      - value: 2 * volume
        why: That divides the triple product by 3 only; the base is a triangle, half of the parallelogram, so the divisor is 6.
      - value: 3 * volume
        why: That divides the triple product by 2 only, which gives a prism; a pyramid has one third of that volume.
      - value: abs(triple - 2 * a[1] * cross[1]) / 6
        why: The middle term of the determinant has been given the wrong sign.
solution: |
  The scalar triple product of the position vectors $\vec a$, $\vec b$ and $\vec c$ gives the volume of the parallelepiped on them.
  The tetrahedron has half its base and is a pyramid, so $V = \tfrac{1}{6}|\vec a \cdot (\vec b \times \vec c)|$. Expanding along the first row,

  $$\vec a \cdot (\vec b \times \vec c) = \begin{vmatrix} {{ a[0] }} & {{ a[1] }} & {{ a[2] }} \\ {{ b[0] }} & {{ b[1] }} & {{ b[2] }} \\ {{ c[0] }} & {{ c[1] }} & {{ c[2] }} \end{vmatrix} = {{ a[0] }} \times {{ cross[0] }} + {{ a[1] }} \times {{ cross[1] }} + {{ a[2] }} \times {{ cross[2] }} = {{ triple }}$$

  where $({{ cross }})$ are the cofactors of that row. Hence

  $$V = {{ triple|abs }}/6 = {{ volume }}$$
examples:
  - source: The volume of the convex hull, by scipy.spatial.
    givens: {a: [1, 5, 4], b: [-1, 1, 1], c: [3, 4, -2]}
    answers: {volume: 4.833333}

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
        why: The base is a triangle, which is half of the parallelogram.
      - value: 3 * volume
        why: A pyramid has one third of the volume of a prism.
      - value: abs(triple - 2 * a[1] * cross[1]) / 6
        why: The middle term of the determinant has been given the wrong sign.
solution: |
  The volume is one sixth of the magnitude of the scalar triple product of the three position vectors
  $\vec a$, $\vec b$ and $\vec c$. Here $\vec b \times \vec c = ({{ cross }})$, and its dot product with
  $\vec a = ({{ a }})$ is ${{ triple }}$. So

  $$V = {{ triple|abs }}/6 = {{ volume }}$$
examples:
  - source: The volume of the convex hull, by scipy.spatial.
    givens: {a: [1, 5, 4], b: [-1, 1, 1], c: [3, 4, -2]}
    answers: {volume: 4.833333}

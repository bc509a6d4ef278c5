title: Maximum of a linear function on a sphere
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  a: {from: 2, to: 7, step: 1, exact: true}
  b: {from: 2, to: 7, step: 1, exact: true}
  c: {from: 2, to: 7, step: 1, exact: true}
  r: {from: 2, to: 6, step: 1, exact: true}
unprinted: [r]
let:
  square: r^2
  norm: sqrt(a^2 + b^2 + c^2)
  value: r * norm
require:
  - max(a, b, c) >= 2 * min(a, b, c)
text: The point $(x, y, z)$ lies on the surface $x^2 + y^2 + z^2 = {{ square }}$.
ask:
  value:
    prompt: The maximum value of ${{ a }}x + {{ b }}y + {{ c }}z$
    decimals: 2
    tolerance: 1 %
    options_between: ['0', 12 * value]
    slips:
      - value: square * norm
        why: The radius of the sphere is the square root of {{ square }}.
      - value: r * (a + b + c)
        why: The three coordinates cannot all equal the radius at once.
      - value: r * max(a, b, c)
        why: The maximum does not lie on a coordinate axis.
      - value: norm
        why: That is the maximum on a sphere of unit radius.
      - value: r * (a + b + c) / sqrt(3)
        why: The coordinates at the maximum are not equal, as the coefficients differ.
solution: |
  By Lagrange's condition the two gradients are parallel, so $(x, y, z) = k({{ a }}, {{ b }}, {{ c }})$. The
  length of $({{ a }}, {{ b }}, {{ c }})$ is $\sqrt{ {{ a }}^2 + {{ b }}^2 + {{ c }}^2} = {{ norm }}$, and the constraint gives
  $k = \pm {{ r }}/{{ norm }}$. The positive sign gives the maximum:

  $$k \times {{ norm }}^2 = {{ r }} \times {{ norm }} = {{ value }}$$
examples:
  - source: scipy, maximising over the two spherical angles.
    givens: {a: 2, b: 7, c: 6, r: 3}
    answers: {value: 28.30194}

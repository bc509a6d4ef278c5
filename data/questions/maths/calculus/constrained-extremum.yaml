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
  squares: a^2 + b^2 + c^2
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
        why: That takes {{ square }} as the radius of the sphere; the radius is {{ r }}.
      - value: r * (a + b + c)
        why: That puts $x = y = z = {{ r }}$, a point which is not on the sphere.
      - value: r * max(a, b, c)
        why: That is the highest value on the coordinate axes; the maximum lies in the direction $({{ a }}, {{ b }}, {{ c }})$.
      - value: norm
        why: That is the maximum on a sphere of unit radius.
      - value: r * (a + b + c) / sqrt(3)
        why: That puts $x = y = z$; at the maximum the coordinates are proportional to the coefficients.
solution: |
  By the method of Lagrange multipliers, at an extremum the gradient of the constraint, $(2x, 2y, 2z)$, is parallel to that of the
  function, $({{ a }}, {{ b }}, {{ c }})$. So $(x, y, z) = k({{ a }}, {{ b }}, {{ c }})$ for some $k$. Substituting in the constraint,

  $$k^2({{ a }}^2 + {{ b }}^2 + {{ c }}^2) = {{ squares }}k^2 = {{ square }}, \qquad k = \pm\frac{ {{ r }} }{\sqrt{ {{ squares }} }}$$

  At this point the function equals $k({{ a }}^2 + {{ b }}^2 + {{ c }}^2) = {{ squares }}k$. The positive sign gives the maximum,
  ${{ r }}\sqrt{ {{ squares }} } = {{ value }}$.
examples:
  - source: scipy, maximising over the two spherical angles.
    givens: {a: 2, b: 7, c: 6, r: 3}
    answers: {value: 28.30194}

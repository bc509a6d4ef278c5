title: Flux of a curl through an open hemisphere
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  a: {from: 2, to: 7, step: 1, exact: true}
  b: {from: 2, to: 9, step: 1, exact: true}
  r: {from: 2, to: 6, step: 1, exact: true}
unprinted: [r]
let:
  square: r^2
  flux: (a + b) * pi * square
require:
  - a != b
text: |
  $S$ is the open surface $x^2 + y^2 + z^2 = {{ square }}$, $z \ge 0$, with its unit normal $\hat n$
  pointing away from the origin. Let
  $\vec F = (z^2 - {{ a }}y)\,\hat i + ({{ b }}x + yz)\,\hat j + xyz\,\hat k$.
ask:
  flux:
    prompt: The value of $\iint_S (\nabla \times \vec F) \cdot \hat n\,dS$
    decimals: 1
    tolerance: 1 %
    options_between: ['0', 12 * flux]
    slips:
      - value: 2 * flux
        why: That multiplies by the area of the hemisphere; the component {{ b }} + {{ a }} is normal to the flat disc, whose area must be used.
      - value: abs(b - a) * pi * square
        why: That takes the difference of {{ b }} and {{ a }}; the curl subtracts $\partial F_x/\partial y = -{{ a }}$, so they add.
      - value: b * pi * square
        why: That omits the term $-\partial F_x/\partial y$ of the curl.
      - value: (a + b) * 2 * pi * r
        why: The curl is multiplied by the area of the disc, not by its perimeter.
      - value: 4 * flux
        why: That uses the area of the whole sphere.
solution: |
  By Stokes' theorem the flux of a curl depends only on the boundary curve, so $S$ may be replaced by the disc of
  radius {{ r }} in the plane $z = 0$. There the normal is $\hat k$, and this component of the curl is
  $\partial F_y/\partial x - \partial F_x/\partial y = {{ b }} + {{ a }}$. The flux is this constant times the area of the disc:

  $$({{ b }} + {{ a }}) \times \pi \times {{ square }} = {{ flux|to('', 5) }}$$
examples:
  - source: scipy dblquad of the curl over the hemisphere itself.
    givens: {a: 2, b: 8, r: 5}
    answers: {flux: 785.3982}

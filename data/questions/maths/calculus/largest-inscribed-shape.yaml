title: Largest cylinder inscribed in a cone
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  R: {from: 2, to: 6, step: 1, exact: true}
  H: {from: 7, to: 12, step: 1, exact: true}
let:
  radius: 2 * R / 3
  volume: pi * radius^2 * H * (1 - radius / R)
symbols: [R, H]
text: |
  A right circular cylinder is inscribed in a right circular cone of base radius $R$ and height $H$.
  The two have the same axis, and the figure shows a section through it.
figure: maths.sketches.cylinder_in_cone
ask:
  volume:
    prompt: The maximum possible volume of the cylinder
    expression: 4 * pi * R^2 * H / 27
    slips:
      - value: pi * R^2 * H / 8
        why: The radius $R/2$ gives the maximum curved surface, not the maximum volume.
      - value: 2 * pi * R^2 * H / 27
        why: That takes $r = R/3$; at the maximum it is the height that is $H/3$, and the radius is $2R/3$.
      - value: 8 * pi * R^2 * H / 27
        why: At the radius $2R/3$ the height is $H/3$, not $2H/3$.
      - value: 4 * pi * R^2 * H / 81
        why: The volume of a cylinder has no factor of one third.
solution: |
  By similar triangles, a cylinder of radius $r$ has the height $H(1 - r/R)$, so
  $V = \pi r^2H(1 - r/R) = \pi H(r^2 - r^3/R)$. For a maximum, $dV/dr = \pi H(2r - 3r^2/R) = 0$, so $r = 2R/3$
  and the height is $H(1 - 2/3) = H/3$. Then

  $$V = \pi\left(\frac{2R}{3}\right)^2\frac{H}{3} = {{ volume }}$$
examples:
  - source: scipy, maximising the volume over the height of the cylinder.
    givens: {R: 2, H: 12}
    answers: {volume: 22.34021}

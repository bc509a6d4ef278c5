title: Volume between a paraboloid and a plane
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  h: {from: 6, to: 20, step: 1, exact: true}
  p: {from: 1, to: 5, step: 1, exact: true}
  a: {from: 2, to: 5, step: 1, exact: true}
let:
  height: h - p
  square: height / a
  volume: pi * height * square / 2
text: A solid is bounded above by the surface $z = {{ h }} - {{ a }}(x^2 + y^2)$ and below by the plane $z = {{ p }}$.
ask:
  volume:
    prompt: The volume of the solid
    decimals: 2
    tolerance: 1 %
    options_between: ['0', 12 * volume]
    slips:
      - value: 2 * volume
        why: That is the cylinder that encloses the solid.
      - value: 2 * volume / 3
        why: That is one third of the base area times the height, which holds for a cone, not a paraboloid.
      - value: pi * h^2 / (2 * a)
        why: That is the volume above $z = 0$; the solid ends at $z = {{ p }}$.
      - value: volume + pi * square * p
        why: That includes the cylinder between $z = 0$ and the plane.
      - value: volume / 4
        why: That is the part over one quadrant only.
solution: |
  In polar coordinates, the height of the solid at the radius $r$ is ${{ h }} - {{ a }}r^2 - {{ p }} = {{ height }} - {{ a }}r^2$.
  It falls to zero at $r = R$, where $R^2 = {{ height }}/{{ a }} = {{ square|to('', 5) }}$. The volume is the integral of the height over this circle:

  $$V = \int_0^{2\pi}\int_0^R ({{ height }} - {{ a }}r^2)\,r\,dr\,d\theta = 2\pi\left(\frac{ {{ height }}R^2}{2} - \frac{ {{ a }}R^4}{4}\right)$$

  $$V = 2\pi\left(\frac{ {{ height }} \times {{ square|to('', 5) }} }{2} - \frac{ {{ a }} \times {{ square|to('', 5) }}^2}{4}\right) = {{ volume|to('', 5) }}$$
examples:
  - source: Horizontal discs summed by scipy.integrate.quad.
    givens: {h: 8, p: 5, a: 5}
    answers: {volume: 2.827433}

title: Volume of revolution of the region under a parabola
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  c: {from: 2, to: 16, step: 1, exact: true}
  a: {from: 2, to: 9, step: 1, exact: true}
  axis: {of: [x, y]}
let:
  about_x: pi * c * a^2 / 2
  about_y: 0.8 * pi * sqrt(c) * a^2.5
  volume: about_x if axis == 'x' else about_y
text: |
  The hatched region is bounded by the parabola $y^2 = {{ c }}x$, the $x$ axis and the line $x = {{ a }}$. It
  is revolved once about the ${{ axis }}$ axis.
figure: maths.sketches.region_under_parabola
ask:
  volume:
    prompt: The volume of the solid generated
    decimals: 1
    tolerance: 1 %
    options_between: ['0', 12 * volume]
    slips:
      - value: about_y if axis == 'x' else about_x
        why: That is the volume for revolution about the other axis.
      - value: 2 * volume if axis == 'x' else 1.25 * volume
        why: That is the whole cylinder that encloses the solid.
      - value: volume / pi
        why: The factor $\pi$ has been left out.
      - value: 2 * volume / 3 if axis == 'x' else 5 * volume / 6
        why: That treats the parabola as a straight line.
      - value: 2 / 3 * sqrt(c) * a^1.5
        why: That is the area of the region.
solution: |
  {% if axis == 'x' %}A vertical strip of width $dx$ generates a disc of radius $y$ and volume $\pi y^2\,dx$, so

  $$V = \int_0^{ {{ a }} } \pi \times {{ c }}x\,dx = \pi \times {{ c }} \times \frac{ {{ a }}^2}{2} = {{ volume|to('', 6) }}$$
  {% else %}A vertical strip of width $dx$ generates a cylindrical shell of radius $x$, height $y = \sqrt{ {{ c }}x}$ and volume $2\pi xy\,dx$, so

  $$V = 2\pi\sqrt{ {{ c }} }\int_0^{ {{ a }} } x^{3/2}\,dx = 2\pi\sqrt{ {{ c }} } \times \frac{2}{5} \times {{ a }}^{5/2} = {{ volume|to('', 6) }}$$
  {% endif %}
examples:
  - source: Pappus's theorem, with the first moment of the region from scipy dblquad.
    givens: {c: 4, a: 8, axis: x}
    answers: {volume: 402.1239}

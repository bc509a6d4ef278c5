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
  {% if axis == 'x' %}A vertical strip sweeps out a disc of radius $y$, so
  $V = \int_0^{ {{ a }} } \pi y^2\,dx = \pi \times {{ c }} \times {{ a }}^2/2${% else %}A vertical strip sweeps out
  a shell of radius $x$ and height $y$, so
  $V = \int_0^{ {{ a }} } 2\pi x\sqrt{ {{ c }}x}\,dx = \frac{4\pi}{5}\sqrt{ {{ c }} } \times {{ a }}^{5/2}${% endif %}.
  Hence $V = {{ volume }}$.
examples:
  - source: Pappus's theorem, with the first moment of the region from scipy dblquad.
    givens: {c: 4, a: 8, axis: x}
    answers: {volume: 402.1239}

title: Ratio of areas in a nest of circles and polygons
exams: [gate]
difficulty: medium
level: multi-step
givens:
  first:
    exact: true
    rows:
      - {outer: 3, p: 1}
      - {outer: 4, p: 2}
      - {outer: 6, p: 3}
  second:
    exact: true
    rows:
      - {inner: 3, q: 1}
      - {inner: 4, q: 2}
      - {inner: 6, q: 3}
unprinted: [p, q]
let:
  ratio: 1 / (cos(pi / outer) * cos(pi / inner))^2
require:
  - outer != inner
text: |
  In the figure, each polygon is regular. It has its vertices on the circle outside it, and its sides
  touch the circle inside it.
figure: aptitude.geometry.nested_polygons
ask:
  ratio:
    prompt: The ratio of the area of the largest circle to that of the smallest
    expression: 16 / (p * q)
    slips:
      - value: 4 / sqrt(p * q)
        why: That is the ratio of the radii.
      - value: 4 / p + 4 / q
        why: That adds the two area ratios; they must be multiplied.
      - value: 4 / p
        why: That compares the largest circle with the middle one.
      - value: 4 / q
        why: That compares the middle circle with the smallest.
solution: |
  In a regular polygon of $n$ sides, half a side subtends $180^\circ/n$ at the centre. So the radii of its inscribed and
  circumscribed circles are in the ratio $r/R = \cos(180^\circ/n)$, and their areas in the square of this ratio.

  For the outer polygon, $\cos^2(180^\circ/{{ outer }}) = {{ p }}/4$. For the inner polygon, $\cos^2(180^\circ/{{ inner }}) = {{ q }}/4$.
  The middle circle is common to both, so the ratio of the largest area to the smallest is

  $$\frac{4}{ {{ p }} } \times \frac{4}{ {{ q }} } = {{ ratio }}$$
examples:
  - source: The inradii of regular polygons from sympy.geometry.
    givens: {outer: 3, p: 1, inner: 6, q: 3}
    answers: {ratio: 5.333333}

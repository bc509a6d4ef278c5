title: Areas in a triangle cut by a parallel and a diagonal
exams: [gate]
difficulty: medium
level: multi-step
givens:
  upper: {from: 2, to: 7, step: 1, exact: true}
  lower: {from: 2, to: 8, step: 1, exact: true}
  scale: {from: 1, to: 9, step: 1, exact: true}
unprinted: [scale, upper]
let:
  whole: upper + lower
  small: scale * upper^2
  middle: small * lower / upper
  area: (small + middle) * lower / upper
require:
  - upper != lower
  - upper <= 2 * lower
  - lower <= 2 * upper
text: In the figure, DE is parallel to BC. The area of triangle ADE is {{ small }} cm².
figure: aptitude.geometry.triangle_with_parallel
ask:
  area:
    prompt: The area (in cm²) of the shaded triangle BEC
    tolerance: exact
    options_between: ['0', 12 * area]
    slips:
      - value: middle
        why: That is the area of triangle BDE.
      - value: scale * whole^2
        why: That is the area of the whole triangle ABC.
      - value: scale * whole^2 - small
        why: That is the area of the trapezium DBCE.
      - value: scale * lower^2
        why: That scales the area of ADE by the square of DB/AD, but triangle BEC is not similar to triangle ADE.
      - value: small + middle
        why: That is the area of triangle ABE.
solution: |
  Triangles of equal height have areas in the ratio of their bases. Triangles ADE and BDE have the same height from E,
  and AD : DB = {{ upper }} : {{ lower }}, so the area of BDE is ${{ small }} \times {{ lower }}/{{ upper }} = {{ middle }}$ cm².
  Together they make up triangle ABE.

  As DE is parallel to BC, AE : EC is also {{ upper }} : {{ lower }}. Triangles ABE and BEC have the same height from B, so the area of BEC is

  $$({{ small }} + {{ middle }}) \times {{ lower }}/{{ upper }} = {{ area }}\ \text{cm}^2$$
examples:
  - source: Polygon areas from coordinates, scaled to the given area.
    givens: {upper: 3, lower: 5, scale: 5}
    answers: {area: 200}

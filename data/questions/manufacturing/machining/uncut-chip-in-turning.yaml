title: Shear angle in turning with an inclined edge
exams: [gate, ese]
difficulty: medium
level: multi-step
family: chip-geometry
givens:
  feed: {from: 0.2, to: 0.36, step: 0.04, unit: mm}
  edge: {of: [45, 50, 55, 60], unit: degree}
  chip: {from: 0.4, to: 0.7, step: 0.05, unit: mm}
  rake: {from: 6, to: 14, step: 2, unit: degree}
let:
  uncut: {formula: feed * sin(edge), unit: mm}
  ratio: uncut / chip
  angle: {formula: atan(ratio * cos(rake) / (1 - ratio * sin(rake))), unit: degree}
require: [ratio > 0.28, ratio < 0.6]
text: >
  A bar is turned at a feed of {{ feed }} per revolution. The principal cutting edge makes {{ edge }} with the feed direction, as shown, and the orthogonal
  rake is +{{ rake }}. The chip is {{ chip }} thick. Treat the cut as orthogonal.
figure: manufacturing.cutting.turning_edge
ask:
  angle:
    prompt: The shear angle
    unit: degree
    decimals: 1
    slips:
      - {with: {edge: 90°}, why: The uncut thickness equals the feed only for an edge perpendicular to the feed.}
      - {with: {edge: 90° - edge}, why: 'With the angle measured from the feed direction, the uncut thickness is $f\sin\lambda$.'}
      - {value: atan(ratio * cos(rake) / (1 + ratio * sin(rake))), why: The rake has been taken as negative.}
      - {with: {feed: feed / sin(edge)^2}, why: The feed is multiplied by $\sin\lambda$; it is the depth that is divided by it.}
      - {value: 90° - angle, why: That is the complement of the shear angle.}
      - {value: angle - rake, why: 'That is $\phi - \alpha$, not the shear angle itself.'}
      - {value: atan(ratio * sin(rake) / (1 - ratio * cos(rake))), why: The sine and cosine of the rake are interchanged.}
solution: |
  The uncut thickness is measured perpendicular to the edge. For a feed $f$ and an edge angle $\lambda$, $t = f\sin\lambda = {{ feed|num }}\sin {{ edge }} = {{ uncut }}$. The chip thickness ratio is $r = t/t_c = {{ uncut|num }}/{{ chip|num }} = {{ ratio }}$.
  ---
  With the rake angle $\alpha$, the shear angle $\phi$ is given by

  $$\tan\phi = \frac{r\cos\alpha}{1 - r\sin\alpha} = \frac{ {{ ratio }}\cos {{ rake }} }{1 - {{ ratio }}\sin {{ rake }} }, \qquad \phi = {{ angle }}$$
examples:
  - source: Root search for the shear plane whose length fits both thicknesses.
    givens: {feed: 0.24 mm, edge: 60 degree, chip: 0.5 mm, rake: 10 degree}
    answers: {angle: 23.80834 degree}

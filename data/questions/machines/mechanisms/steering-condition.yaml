title: Outer wheel angle for correct steering
exams: [ese, rpsc]
difficulty: easy
level: direct
givens:
  wheelbase: {from: 2.4, to: 3, step: 0.1, unit: m}
  pivots: {from: 1.1, to: 1.4, step: 0.1, unit: m}
  inner: {from: 24, to: 36, step: 2, unit: degree}
let:
  outer: {formula: atan(1 / (1 / tan(inner) + pivots / wheelbase)), unit: degree}
text: The figure gives the wheelbase of a car and the distance between its steering pivots. The inner front wheel is turned through
  {{ inner }}.
figure: machines.linkages.steered_axle
ask:
  outer:
    prompt: The angle of the outer front wheel for correct steering
    unit: degree
    decimals: 1
    slips:
      - {value: inner, why: 'Parallel wheels would scrub, since their axes never meet.'}
      - with: {pivots: -pivots}
        why: This subtracts $c/b$ from the cotangent; it must be added, since the outer wheel turns less than the inner one.
      - with: {pivots: pivots / 2}
        why: This uses half the distance between the pivots; the whole distance is needed.
      - {value: atan(1 / (1 / tan(inner) + wheelbase / pivots)), why: The ratio of pivot distance to wheelbase is inverted.}
      - with: {pivots: 2 * pivots}
        why: The distance between the pivots was doubled.
solution: |
  For pure rolling, the axes of the two front wheels must meet on the rear axle produced. With a wheelbase $b$, that point is
  $b\cot\theta$ to the side of the inner pivot and $b\cot\phi$ from the outer one, where $\theta$ and $\phi$ are the angles of the inner and outer wheels.
  The difference is the distance $c$ between the pivots, so $\cot\phi - \cot\theta = c/b$:

  $$\phi = \cot^{-1}\left(\cot\theta + \frac{c}{b}\right) = \cot^{-1}\left(\cot {{ inner }} + \frac{ {{ pivots|num }} }{ {{ wheelbase|num }} }\right) = {{ outer }}$$
examples:
  - source: The centre of the turn located by coordinates on the line of the rear axle.
    givens: {wheelbase: 2.7 m, pivots: 1.4 m, inner: 24 degree}
    answers: {outer: 19.886 degree}

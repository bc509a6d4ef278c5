title: Orthogonal rake from an ASA tool signature
exams: [gate, ese]
difficulty: medium
level: direct
givens:
  back: {from: 5, to: 12, step: 1, unit: degree}
  side: {from: 6, to: 16, step: 1, unit: degree}
  edge: {of: [15, 20, 25, 30], unit: degree}
require: [abs(back - side) > 2.5°]
let:
  approach: {formula: 90° - edge, unit: degree}
  rake: {formula: atan(tan(side) * sin(approach) + tan(back) * cos(approach)), unit: degree}
text: >
  A turning tool has the ASA signature {{ back }}–{{ side }}–6°–7°–10°–{{ edge }}–0.8 mm.
ask:
  rake:
    prompt: The orthogonal rake angle
    unit: degree
    decimals: 2
    tolerance: 0.1
    options_between: [0°, 40°]
    slips:
      - {with: {back: side, side: back}, why: 'The signature gives the back rake first, and then the side rake.'}
      - {value: atan(tan(side) * sin(approach) - tan(back) * cos(approach)), why: The back-rake term has been subtracted; the two terms are added.}
      - {value: atan(tan(side) * sin(approach)), why: 'This omits the term $\tan\alpha_b\cos\lambda$ due to the back rake.'}
      - {value: side + back, why: Each rake must be resolved into the orthogonal plane.}
      - {value: side, why: The side rake equals the orthogonal rake only for an edge perpendicular to the feed.}
      - {value: atan((tan(side) + tan(back)) * sin(approach)), why: 'The back rake is resolved with $\cos\lambda$, not $\sin\lambda$.'}
      - {value: atan(sqrt(tan(side)^2 + tan(back)^2)), why: 'That is the maximum rake, along the steepest slope of the face.'}
solution: |
  The signature begins with the back rake $\alpha_b$ and the side rake $\alpha_s$. Its sixth entry is the side cutting edge angle, so the approach angle is $\lambda = 90° - {{ edge }} = {{ approach }}$.
  ---
  Resolving both slopes of the rake face into the orthogonal plane, which is perpendicular to the cutting edge in plan,

  $$\tan\alpha_o = \tan\alpha_s\sin\lambda + \tan\alpha_b\cos\lambda = \tan {{ side }}\sin {{ approach }} + \tan {{ back }}\cos {{ approach }}$$

  So $\alpha_o = {{ rake }}$.
examples:
  - source: The line in which the rake face meets the orthogonal plane, by cross products.
    givens: {back: 6 degree, side: 12 degree, edge: 30 degree}
    answers: {rake: 13.3131 degree}

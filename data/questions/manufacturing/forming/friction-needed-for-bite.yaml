title: Friction needed for the rolls to bite
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: direct
family: greatest-draft
givens:
  entry: {from: 20, to: 50, step: 2, unit: mm}
  draft: {from: 3, to: 8, step: 1, unit: mm}
  exit: {formula: entry - draft, unit: mm}
  diameter: {from: 400, to: 800, step: 50, unit: mm}
let:
  friction: sqrt(2 * (entry - exit) / diameter)
text: >
  A plate is to be rolled from {{ entry }} to {{ exit }} thick in one pass, between rolls {{ diameter }} in diameter.
ask:
  friction:
    prompt: The minimum coefficient of friction for the plate to enter unaided
    decimals: 3
    tolerance: 2 %  # The tangent of the exact angle of bite is up to 1.6 % higher.
    slips:
      - {value: friction / sqrt(2), why: 'The relation uses the roll radius, not the diameter.'}
      - {value: friction^2, why: 'That is $\Delta h/R = \mu^2$; the square root has not been taken.'}
      - {value: sqrt(2 * entry / diameter), why: 'The bite depends on the draft, not on the entry thickness.'}
      - {value: (entry - exit) / entry, why: That is the fractional reduction.}
      - {value: friction * sqrt(2), why: 'This doubles the draft for the two rolls, but $\Delta h$ already includes both.'}
solution: |
  Friction draws the plate in if $\mu$ is at least the tangent of the angle of bite $\alpha$. The draft is $\Delta h = 2R(1 - \cos\alpha) \approx R\alpha^2$ for rolls of radius $R$, so

  $$\mu \approx \alpha = \sqrt{\frac{\Delta h}{R}} = \sqrt{\frac{ {{ entry|num }} - {{ exit|num }} }{ {{ diameter|num }}/2}} = {{ friction }}$$
examples:
  - source: The tangent of the exact bite angle, for a light pass.
    givens: {entry: 20 mm, exit: 19.5 mm, diameter: 800 mm}
    answers: {friction: 0.03537192}

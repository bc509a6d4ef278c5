title: Force that first moves a crate
exams: [gate, ese, rpsc]
difficulty: medium
level: insight
givens:
  width: {from: 0.6, to: 1, step: 0.1, unit: m}
  height: {of: [1.6, 1.8, 2], unit: m}
  level: {from: 0.9, to: 1.5, step: 0.1, unit: m}
  weight: {from: 500, to: 1200, step: 100, unit: N}
  friction: {from: 0.25, to: 0.55, step: 0.05}
let:
  sliding: {formula: friction * weight, unit: N}
  tipping: {formula: weight * width / (2 * level), unit: N}
  push: min(sliding, tipping)
require: [abs(sliding / tipping - 1) > 0.12]
spare: [height]
text: >
  A uniform crate weighing {{ weight }} stands on a floor, where the coefficient of static friction is {{ friction }}.
  The horizontal force $P$ is slowly increased from zero.
figure: mechanics.statics.pushed_crate
ask:
  push:
    prompt: The value of $P$ at which equilibrium is first lost
    unit: N
    decimals: 0
    slips:
      - {value: 'max(sliding, tipping)', why: 'Sliding and tipping must both be checked, and the lower force governs.'}
      - {value: 2 * tipping, why: The arm of the weight about the edge is half the width.}
      - {value: weight * width / (2 * height), why: 'This uses the full height of the crate as the arm of $P$, which acts below the top.'}
      - {value: sliding + tipping, why: 'Friction has no moment about the edge, so the two forces do not add.'}
      - {value: weight * width / height, why: That takes the force at the level of the centre of gravity.}
solution: |
  The crate may either slide or tip. It slides when $P$ reaches the limiting friction:

  $$P_s = \mu W = {{ friction }} \times {{ weight|num }} = {{ sliding }}$$

  It tips when the moment of $P$ about the far bottom edge equals that of the weight. For a width $b$ and a force at height $h$, $Ph = Wb/2$, whatever the height of the crate:

  $$P_t = \frac{Wb}{2h} = \frac{ {{ weight|num }} \times {{ width|num }} }{2 \times {{ level|num }} } = {{ tipping }}$$

  The lower value is reached first, so the crate {% if sliding < tipping %}slides{% else %}tips{% endif %} at $P = {{ push }}$.
examples:
  - source: Root finding for the first force at which friction or the base is used up.
    givens: {width: 1 m, height: 1.8 m, level: 0.9 m, weight: 1200 N, friction: 0.4}
    answers: {push: 480 N}

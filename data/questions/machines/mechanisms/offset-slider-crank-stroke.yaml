title: Stroke of an offset slider-crank
exams: [gate, ese]
difficulty: hard
level: insight
givens:
  crank: {from: 40, to: 80, step: 5, unit: mm}
  rod: {from: 140, to: 220, step: 10, unit: mm}
  offset: {from: 50, to: 90, step: 10, unit: mm}
let:
  stroke: {formula: sqrt((rod + crank)^2 - offset^2) - sqrt((rod - crank)^2 - offset^2), unit: mm}
  swing: {formula: asin(offset / (rod - crank)) - asin(offset / (rod + crank)), unit: degree}
  ratio: (pi + swing) / (pi - swing)
require: [offset < 0.85 * (rod - crank), offset > 0.33 * rod]
text: The crank of the mechanism shown (not to scale) rotates at a constant speed.
figure: machines.linkages.offset_slider
parts:
  - prompt: Determine the stroke and the time ratio.
    asks: [stroke, ratio]
ask:
  stroke:
    prompt: The stroke of the slider
    unit: mm
    decimals: 1
    slips:
      - {value: 2 * crank, why: The stroke is twice the crank only when there is no offset.}
      - {value: sqrt((rod + crank)^2 - offset^2), why: 'That is the farthest position of the slider, not its travel.'}
      - {value: sqrt((rod + crank)^2 + offset^2) - sqrt((rod - crank)^2 + offset^2), why: 'The line of crank and rod is the hypotenuse,
          not a side.'}
      - {value: stroke / 2, why: That is half the travel between the dead centres.}
      - {value: 2 * crank + offset, why: The offset is across the stroke and does not add to it.}
  ratio: {prompt: The ratio of the time of the slower stroke to that of the quicker}
solution: |
  The slider stops when crank and rod are in line, at $l + r$ and $l - r$ from the pivot:

  $$s = \sqrt{\left({{ rod }}  + {{ crank }} \right)^{2} - \left({{ offset }} \right)^{2}} - \sqrt{\left({{ rod }}  - {{ crank }} \right)^{2} - \left({{ offset }} \right)^{2}} = {{ stroke }}$$
  ---
  At the two dead centres the crank and rod are in line. The angle between these two lines is

  $$\alpha = \sin^{-1}\left(\frac{ {{ offset }} }{ {{ rod }}  - {{ crank }} }\right) - \sin^{-1}\left(\frac{ {{ offset }} }{ {{ rod }}  + {{ crank }} }\right) = {{ swing }}$$
  ---
  The crank turns through $180° \pm \alpha$ in the two strokes:

  $$Q = \frac{180 + {{ swing|num }} }{180 - {{ swing|num }} } = {{ ratio }}$$
examples:
  - source: The slider's position swept numerically through a revolution.
    givens: {crank: 45 mm, rod: 200 mm, offset: 70 mm}
    answers: {stroke: 96.494 mm, ratio: 1.1207}

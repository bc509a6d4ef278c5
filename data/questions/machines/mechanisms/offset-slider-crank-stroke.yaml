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
text: 'The figure (not to scale) shows an offset slider-crank mechanism[[ratio: , whose crank rotates at a constant speed]].'
figure: machines.linkages.offset_slider
parts:
  - prompt: Explain why the offset makes this a quick-return mechanism.
    points:
      - of:
          - text: The slider is at its extreme positions when the crank and the rod are in line.
            terms: [in line | collinear | straight line]
          - text: With an offset, these two crank positions are not 180° apart, so the strokes take unequal times.
            terms: [unequal | different | differ]
    answer: >
      The slider is at the ends of its stroke when the crank and the connecting rod are in line, once extended and once
      overlapping. With an offset, the two lines are inclined differently to the guide, so the two crank positions are not
      180° apart. The crank turns through more than half a revolution in one stroke and less in the other. Since its speed is
      constant, the two strokes take unequal times, and the shorter time is used for the return.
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
      - {value: sqrt((rod + crank)^2 + offset^2) - sqrt((rod - crank)^2 + offset^2), why: 'This adds $e^2$ under each root; $l \pm r$ is the hypotenuse, so $e^2$ must be subtracted.'}
      - {value: stroke / 2, why: That is half the travel between the dead centres.}
      - {value: 2 * crank + offset, why: The offset is across the stroke and does not add to it.}
  ratio: {prompt: The ratio of the time of the slower stroke to that of the quicker}
solution: |
  The slider is at the ends of its stroke when the crank $r$ and the rod $l$ are in line, at $l + r$ and $l - r$ from the
  crank centre. Each of these lengths is the hypotenuse of a right-angled triangle with the offset $e$ as one side. The stroke is
  the difference of the sides along the guide:

  $$s = \sqrt{(l + r)^2 - e^2} - \sqrt{(l - r)^2 - e^2}$$

  $$s = \sqrt{({{ rod|num }} + {{ crank|num }})^2 - {{ offset|num }}^2} - \sqrt{({{ rod|num }} - {{ crank|num }})^2 - {{ offset|num }}^2} = {{ stroke }}$$
  ---
  The angle between the lines of the crank and rod at the two dead centres is

  $$\alpha = \sin^{-1}\frac{e}{l - r} - \sin^{-1}\frac{e}{l + r} = \sin^{-1}\frac{ {{ offset|num }} }{ {{ rod|num }} - {{ crank|num }} } - \sin^{-1}\frac{ {{ offset|num }} }{ {{ rod|num }} + {{ crank|num }} } = {{ swing }}$$
  ---
  The crank turns through $180° \pm \alpha$ in the two strokes, and the times are in the ratio of these angles:

  $$Q = \frac{180° + \alpha}{180° - \alpha} = \frac{180 + {{ swing|num }} }{180 - {{ swing|num }} } = {{ ratio }}$$
examples:
  - source: The slider's position swept numerically through a revolution.
    givens: {crank: 45 mm, rod: 200 mm, offset: 70 mm}
    answers: {stroke: 96.494 mm, ratio: 1.1207}

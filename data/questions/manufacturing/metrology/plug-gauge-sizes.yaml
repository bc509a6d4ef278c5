title: Upper limit of a GO plug gauge
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  size: {from: 20, to: 60, step: 5, unit: mm, exact: true}
  lower: {from: 10, to: 40, step: 5, unit: µm, exact: true}
  work: {from: 40, to: 100, step: 20, unit: µm, exact: true}
  upper: {formula: lower + work, unit: µm, exact: true}
  making: {of: [10], unit: '%', exact: true}
  wear: {of: [4, 5], unit: '%', exact: true}
let:
  band: {formula: upper - lower, unit: µm}
  deviation: {formula: lower + (wear + making) * band, unit: µm}
spare: [size]
text: >
  A hole of basic size {{ size }} has the deviations +{{ lower }} and +{{ upper }}. For its plug gauge, the gauge tolerance is {{ making }} and the wear
  allowance is {{ wear }} of the work tolerance. Both gauge zones lie wholly inside the work tolerance.
ask:
  deviation:
    prompt: The upper deviation of a new GO end from the basic size
    unit: µm
    decimals: 1
    tolerance: 0.1
    slips:
      - {value: lower + making * band, why: 'This omits the wear allowance, which the GO end must have.'}
      - {value: lower + wear * band, why: That is the lower limit of the GO end.}
      - {value: upper, why: That is the upper limit of the NO-GO end.}
      - {value: upper - making * band, why: That is the lower limit of the NO-GO end.}
      - {value: upper - (wear + making) * band, why: 'A GO plug checks the smallest hole, not the largest.'}
solution: |
  The work tolerance is ${{ upper|num }} - {{ lower|num }} = {{ band }}$.
  ---
  The GO end checks the lower limit of the hole. A plug becomes smaller as it wears, so the wear allowance and then the gauge tolerance are added to the lower deviation of the hole:

  $${{ lower|num }} + \frac{ {{ wear|num }} + {{ making|num }} }{100} \times {{ band|num }} = {{ deviation }}$$
examples:
  - source: The zones were stacked as sizes in millimetres, from the smallest hole.
    givens: {size: 30 mm, lower: 20 µm, upper: 80 µm, wear: 5 %}
    answers: {deviation: 29 µm}

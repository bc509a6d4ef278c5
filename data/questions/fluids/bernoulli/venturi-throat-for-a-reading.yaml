title: Throat of a venturi for a given reading
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: venturi
givens:
  inlet: {of: [150, 200, 250], unit: mm}
  flow: {from: 50, to: 120, step: 5, unit: L/s}
  reading: {from: 100, to: 250, step: 5, unit: mm}
let:
  head: {formula: 12.6 * reading, unit: m}
  speed: {formula: flow / (pi * inlet^2 / 4), unit: m/s}
  fast: {formula: sqrt(speed^2 + 2 * g * head), unit: m/s}
  throat: {formula: sqrt(4 * flow / (pi * fast)), unit: mm}
require:
  - throat < 0.75 * inlet
  - throat > 0.45 * inlet
text: |
  A horizontal venturi meter in a {{ inlet }} water main is to show {{ reading }} on a mercury–water differential
  manometer when {{ flow }} flows. Neglect losses. The specific gravity of mercury is 13.6, and
  $g = 9.81\ \mathrm{m/s^2}$.
ask:
  throat:
    prompt: The diameter of the throat
    unit: mm
    decimals: 1
    tolerance: 1 %
    slips:
      - value: sqrt(4 * flow / (pi * sqrt(2 * g * head)))
        why: The velocity in the main is not negligible.
      - with: {reading: reading / 12.6}
        why: The reading must be turned into a head of water.
      - value: throat^2 / inlet
        why: The ratio of the velocities gives the ratio of the areas, not of the diameters.
      - value: throat / 2
        why: That is the radius.
      - value: sqrt(4 * flow / (pi * (speed + sqrt(2 * g * head))))
        why: It is the squares of the velocities that add.
      - value: sqrt(4 * flow / (pi * sqrt(speed^2 + g * head)))
        why: The velocity head is $V^2/2g$, not $V^2/g$.
      - value: sqrt(4 * flow / (pi * sqrt(2 * g * head - speed^2)))
        why: The velocity head in the main is added to the head read, not subtracted.
solution: |
  The reading is a head of $(13.6 - 1) \times {{ reading|si }} = {{ head }}$ of water, and the velocity in the main is
  $4 \times {{ flow|si }}/(\pi \times {{ inlet|si }}^2) = {{ speed }}$.
  ---
  By Bernoulli's equation, the throat has
  $V_2 = \sqrt{ {{ speed|si }}^2 + 2 \times 9.81 \times {{ head|si }} } = {{ fast }}$.
  ---
  $$d = \sqrt{\frac{4 \times {{ flow|si }} }{\pi \times {{ fast|si }} }}\ \mathrm{m} = {{ throat }}$$
examples:
  - source: The fluids library's meter equation, solved for the throat by brentq.
    givens: {inlet: 250 mm, flow: 90 L/s, reading: 150 mm}
    answers: {throat: 134.235 mm}

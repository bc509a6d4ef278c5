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
  manometer at a discharge of {{ flow }}. Neglect losses. The specific gravity of mercury is 13.6, and
  $g = 9.81\ \mathrm{m/s^2}$.
ask:
  throat:
    prompt: The diameter of the throat
    unit: mm
    decimals: 1
    tolerance: 1 %
    slips:
      - value: sqrt(4 * flow / (pi * sqrt(2 * g * head)))
        why: This neglects the velocity in the main, which must be kept in Bernoulli's equation.
      - with: {reading: reading / 12.6}
        why: This uses the mercury reading as the head; it must be multiplied by $13.6 - 1$ to give a head of water.
      - value: throat^2 / inlet
        why: The ratio of the velocities gives the ratio of the areas, not of the diameters.
      - value: throat / 2
        why: That is the radius.
      - value: sqrt(4 * flow / (pi * (speed + sqrt(2 * g * head))))
        why: This takes $V_2 = V_1 + \sqrt{2gh}$; Bernoulli's equation gives $V_2^2 = V_1^2 + 2gh$.
      - value: sqrt(4 * flow / (pi * sqrt(speed^2 + g * head)))
        why: The velocity head is $V^2/2g$, not $V^2/g$.
      - value: sqrt(4 * flow / (pi * sqrt(2 * g * head - speed^2)))
        why: The velocity head in the main is added to the head read, not subtracted.
solution: |
  A reading $x$ of mercury under water corresponds to a difference in pressure head of
  $h = x(S_m - 1) = {{ reading|si }} \times (13.6 - 1) = {{ head }}$ of water. The velocity in the main is
  $V_1 = 4Q/(\pi D^2) = 4 \times {{ flow|si }}/(\pi \times {{ inlet|si }}^2) = {{ speed }}$.
  ---
  By Bernoulli's equation, the fall in pressure head equals the gain in velocity head, so at the throat

  $$V_2 = \sqrt{V_1^2 + 2gh} = \sqrt{ {{ speed|si }}^2 + 2 \times 9.81 \times {{ head|si }} } = {{ fast }}$$
  ---
  By continuity, $Q = (\pi d^2/4)V_2$, so

  $$d = \sqrt{\frac{4Q}{\pi V_2}} = \sqrt{\frac{4 \times {{ flow|si }} }{\pi \times {{ fast|si }} }}\ \mathrm{m} = {{ throat }}$$
examples:
  - source: The fluids library's meter equation, solved for the throat by brentq.
    givens: {inlet: 250 mm, flow: 90 L/s, reading: 150 mm}
    answers: {throat: 134.235 mm}

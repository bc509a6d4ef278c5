title: Discharge through a venturi meter
exams: [gate, ese, rpsc, ssc]
difficulty: medium
level: multi-step
family: venturi
givens:
  meter:
    rows:
      - {inlet: 150 mm, throat: 75 mm}
      - {inlet: 150 mm, throat: 100 mm}
      - {inlet: 200 mm, throat: 100 mm}
      - {inlet: 200 mm, throat: 120 mm}
      - {inlet: 250 mm, throat: 150 mm}
      - {inlet: 300 mm, throat: 150 mm}
  reading: {from: 100, to: 300, step: 20, unit: mm}
  liquid_gravity: {of: [0.8, 0.85, 0.9]}
  coefficient: {of: [0.96, 0.97, 0.98]}
  mercury_gravity: 13.6
solver: fluids.bernoulli.venturi
text: >
  Oil of specific gravity {{ liquid_gravity }} flows through a horizontal venturi meter whose inlet and
  throat diameters are {{ inlet }} and {{ throat }}. A mercury–oil differential manometer
  connected between them reads {{ reading }}. The coefficient of discharge is {{ coefficient }}, the specific gravity of mercury is
  {{ mercury_gravity }}, and $g = 9.81\ \text{m/s}^2$.
figure: fluids.bernoulli.venturi
ask:
  head: {prompt: 'The difference in pressure head between inlet and throat, as a column of the oil,', unit: m, decimals: 2}
  flow:
    prompt: The discharge
    unit: L/s
    decimals: 1
    marks: 4
    follows: coefficient * pi * throat^2 / 4 * sqrt(2 * g * head / (1 - (throat / inlet)^4))
    slips:
      - {with: {liquid_gravity: 1}, why: 'The pipe carries oil, so the head is not $12.6$ times the reading.'}
      - {value: flow * sqrt(1 + (throat / inlet)^2), why: 'The area ratio is squared, so the diameter ratio enters to the fourth power.'}
      - {value: flow * (inlet / throat)^2, why: 'The throat velocity goes with the throat area, not the inlet area.'}
      - {value: flow / sqrt(2), why: 'The velocity head is $V^2/(2g)$; the 2 was dropped.'}
      - with: {reading: 2 * reading}
        why: The reading is already the whole difference between the mercury levels, and is not doubled.
parts:
  - >-
    Determine the difference in pressure head between the inlet and the throat, in metres of oil, and the discharge.
solution: |
  A reading $x$ of mercury (specific gravity $S_m$) under oil (specific gravity $S$) corresponds to a head of oil of

  $$h = x\left(\frac{S_m}{S} - 1\right) = {{ reading|si }} \times \left(\frac{13.6}{ {{ liquid_gravity }} } - 1\right) = {{ head }}$$
  ---
  Bernoulli's equation gives $V_2^2 - V_1^2 = 2gh$, and continuity gives $V_1 = V_2(d/D)^2$. So the ideal throat velocity is

  $$V_2 = \sqrt{\frac{2gh}{1 - (d/D)^4}} = \sqrt{\frac{2 \times 9.81 \times {{ head|si }} }{1 - ({{ throat|num }}/{{ inlet|num }})^4}} = {{ throat_speed }}$$
  ---
  The actual discharge is $C_d$ times the ideal one:

  $$Q = C_d\frac{\pi d^2}{4}V_2 = {{ coefficient }} \times \frac{\pi \times {{ throat|si }}^2}{4} \times {{ throat_speed|si }} = {{ flow|to('m^3/s') }} = {{ flow }}$$
examples:
  - source: flow_meter_discharge of the fluids library.
    givens: {inlet: 200 mm, throat: 100 mm, reading: 200 mm, liquid_gravity: 0.8, coefficient: 0.98}
    answers: {flow: 62.988 L/s}
  - source: The pressures in the two limbs of the manometer, balanced with scipy's brentq.
    givens: {inlet: 200 mm, throat: 100 mm, reading: 200 mm, liquid_gravity: 0.8, coefficient: 0.98}
    answers: {head: 3.2 m}

title: Two-stage plant with a flash intercooler
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  table:
    rows:
      - {h1: 1408 kJ/kg, h2: 1605 kJ/kg, h3: 1453 kJ/kg, h4: 1663 kJ/kg, h5: 365 kJ/kg, h7: 163 kJ/kg}
      - {h1: 1416 kJ/kg, h2: 1600 kJ/kg, h3: 1457 kJ/kg, h4: 1643 kJ/kg, h5: 365 kJ/kg, h7: 181 kJ/kg}
      - {h1: 1423 kJ/kg, h2: 1595 kJ/kg, h3: 1462 kJ/kg, h4: 1647 kJ/kg, h5: 390 kJ/kg, h7: 199 kJ/kg}
      - {h1: 1408 kJ/kg, h2: 1624 kJ/kg, h3: 1456 kJ/kg, h4: 1671 kJ/kg, h5: 390 kJ/kg, h7: 176 kJ/kg}
      - {h1: 1416 kJ/kg, h2: 1582 kJ/kg, h3: 1454 kJ/kg, h4: 1634 kJ/kg, h5: 341 kJ/kg, h7: 167 kJ/kg}
      - {h1: 1423 kJ/kg, h2: 1583 kJ/kg, h3: 1459 kJ/kg, h4: 1633 kJ/kg, h5: 365 kJ/kg, h7: 190 kJ/kg}
  Q: {from: 60, to: 400, step: 10, unit: kW}
let:
  low_flow: {formula: Q / (h1 - h7), unit: kg/s}
  high_flow: {formula: low_flow * (h2 - h7) / (h3 - h5), unit: kg/s}
  power: {formula: low_flow * (h2 - h1) + high_flow * (h4 - h3), unit: kW}
  cop: Q / power
text: The figure shows the cycle of a two-stage ammonia plant of {{ Q }} capacity. All the condensate is throttled into a
  flash intercooler, which also cools the low-stage discharge to saturation.
figure: thermo.cycle_charts.flash_intercooler
ask:
  low_flow:
    prompt: The flow through the low stage
    unit: kg/s
    decimals: 4
    marks: 3
  high_flow:
    prompt: The flow through the high stage
    unit: kg/s
    decimals: 4
    marks: 3
    follows: low_flow * (h2 - h7) / (h3 - h5)
  power:
    prompt: The total power
    unit: kW
    decimals: 1
    marks: 3
    follows: low_flow * (h2 - h1) + high_flow * (h4 - h3)
  cop:
    prompt: The COP of the plant
    decimals: 2
    marks: 4
    follows: Q / power
    slips:
      - value: Q / (low_flow * (h2 - h1) + low_flow * (h4 - h3))
        why: The high stage also handles the vapour formed in the intercooler.
      - value: cop + 1
        why: That is the COP as a heat pump.
      - value: (h1 - h5) / (h2 - h1 + h4 - h3)
        why: The evaporator's liquid comes from the intercooler, and the two flows differ.
      - value: Q / (high_flow * (h2 - h1 + h4 - h3))
        why: The low stage handles less than the high stage.
      - value: Q / (low_flow * (h2 - h1))
        why: The high stage's power was left out.
parts:
  - prompt: Determine the flow through each compressor.
    asks: [low_flow, high_flow]
  - prompt: Calculate the total power and the COP.
    asks: [power, cop]
solution: |
  The evaporator is fed with saturated liquid from the intercooler.

  $$\dot m_L = \frac{\dot Q}{h_1 - h_7} = \frac{ {{ Q|num }} }{ {{ h1|num }} - {{ h7|num }} } = {{ low_flow }}$$
  ---
  The intercooler's energy balance gives the high-stage flow.

  $$\dot m_H = \frac{\dot m_L\,(h_2 - h_7)}{h_3 - h_5} = \frac{ {{ low_flow|num }} \times ({{ h2|num }} - {{ h7|num }})}{ {{ h3|num }} - {{ h5|num }} } = {{ high_flow }}$$
  ---
  The two compressors together take

  $$P = \dot m_L\,(h_2 - h_1) + \dot m_H\,(h_4 - h_3) = {{ low_flow|num }} \times ({{ h2|num }} - {{ h1|num }}) + {{ high_flow|num }} \times ({{ h4|num }} - {{ h3|num }}) = {{ power }}$$
  ---
  The COP is the load over the power.

  $$\mathrm{COP} = \frac{\dot Q}{P} = \frac{ {{ Q|num }} }{ {{ power|num }} } = {{ cop }}$$
examples:
  - source: Linear balances on the evaporator and intercooler, and the power as condenser heat less load.
    givens: {h1: 1416 kJ/kg, h2: 1582 kJ/kg, h3: 1454 kJ/kg, h4: 1634 kJ/kg, h5: 341 kJ/kg, h7: 167 kJ/kg, Q: 130 kW}
    answers: {low_flow: 0.10408 kg/s, high_flow: 0.13233 kg/s, power: 41.096 kW, cop: 3.1633}

title: Two-stage plant with a flash intercooler
exams: [gate, ese]
difficulty: medium
level: multi-step
family: single-stage-limits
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
  c_w: 4.18 kJ/(kg·K)
  water_rise: 5 K
let:
  low_flow: {formula: Q / (h1 - h7), unit: kg/s}
  high_flow: {formula: low_flow * (h2 - h7) / (h3 - h5), unit: kg/s}
  power: {formula: low_flow * (h2 - h1) + high_flow * (h4 - h3), unit: kW}
  cop: Q / power
  flash: (h5 - h7) / (h3 - h7)
  condenser_heat: {formula: high_flow * (h4 - h5), unit: kW}
  water_flow: {formula: condenser_heat / (c_w * water_rise), unit: kg/s}
text: The figure shows the cycle of a two-stage ammonia plant of {{ Q }} capacity. All the condensate is throttled into a
  flash intercooler, which also cools the low-stage discharge to saturation.
figure: thermo.cycle_charts.flash_intercooler
ask:
  low_flow:
    prompt: The mass flow rate through the low-pressure compressor
    unit: kg/s
    decimals: 4
    marks: 2
  high_flow:
    prompt: The mass flow rate through the high-pressure compressor
    unit: kg/s
    decimals: 4
    marks: 4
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
    marks: 1
    follows: Q / power
    slips:
      - value: Q / (low_flow * (h2 - h1) + low_flow * (h4 - h3))
        why: This uses the low-stage flow for both compressors; the high stage also handles the vapour formed in the intercooler.
      - value: cop + 1
        why: This is the COP as a heat pump, based on the heat rejected in the condenser.
      - value: (h1 - h5) / (h2 - h1 + h4 - h3)
        why: This takes the refrigerating effect as $h_1 - h_5$, with one flow in both stages; the evaporator receives liquid at $h_7$, and the two flows differ.
      - value: Q / (high_flow * (h2 - h1 + h4 - h3))
        why: This uses the high-stage flow for both compressors; the low stage handles only the flow through the evaporator.
      - value: Q / (low_flow * (h2 - h1))
        why: The high stage's power was left out.
  flash:
    prompt: The dryness fraction of the refrigerant entering the intercooler
    decimals: 3
  condenser_heat:
    prompt: The rate of heat rejection in the condenser
    unit: kW
    decimals: 1
    follows: high_flow * (h4 - h5)
  water_flow:
    prompt: The mass flow rate of cooling water ($c = {{ c_w }}$) heated by {{ water_rise }} in the condenser
    unit: kg/s
    decimals: 2
    marks: 1
    follows: condenser_heat / (c_w * water_rise)
parts:
  - prompt: Explain why a single stage is unsuitable for a low evaporator temperature, and how the flash intercooler improves the plant.
    points:
      - of:
          - {text: A high pressure ratio gives a low volumetric efficiency., terms: [volumetric]}
          - {text: It also gives a high discharge temperature., terms: [discharge temperature | delivery temperature]}
          - {text: Intercooling reduces the work of the high stage., terms: [cools | cooled | intercooling, work]}
          - {text: Flash vapour is removed at the intermediate pressure and the refrigerating effect rises., terms: [vapour | gas, refrigerating effect | evaporator]}
    answer: |
      A low evaporator temperature means a high pressure ratio. In one stage the clearance gas would re-expand over much of the stroke, giving a low volumetric efficiency, and the discharge temperature of ammonia would be high enough to damage the oil.

      In the intercooler, some liquid evaporates and cools the low-stage discharge to saturation, which reduces the specific volume and the work per kilogram in the high stage. The vapour formed in the first throttle is drawn off at the intermediate pressure, instead of being compressed from the evaporator pressure. Only saturated liquid goes on to the second throttle, so the refrigerating effect rises.
  - prompt: Determine the dryness fraction after the first throttle and the mass flow rate through each compressor.
    asks: [flash, low_flow, high_flow]
  - prompt: Calculate the total power and the COP.
    asks: [power, cop]
  - prompt: Find the heat rejected in the condenser, and the flow of cooling water ($c = {{ c_w }}$) for a temperature rise of {{ water_rise }}.
    asks: [condenser_heat, water_flow]
solution: |
  The first throttle gives $h_6 = h_5$. At the intermediate pressure, saturated liquid has the enthalpy $h_7$ and saturated vapour $h_3$, so

  $$x_6 = \frac{h_5 - h_7}{h_3 - h_7} = \frac{ {{ h5|num }} - {{ h7|num }} }{ {{ h3|num }} - {{ h7|num }} } = {{ flash }}$$
  ---
  Saturated liquid from the intercooler is throttled into the evaporator, so $h_8 = h_7$. The flow through the evaporator and the low stage is

  $$\dot m_L = \frac{\dot Q}{h_1 - h_7} = \frac{ {{ Q|num }} }{ {{ h1|num }} - {{ h7|num }} } = {{ low_flow }}$$
  ---
  The low-stage flow enters the intercooler at state 2 and leaves at 7. The high-stage flow enters at 6, with $h_6 = h_5$, and leaves at 3. The energy balance is $\dot m_Lh_2 + \dot m_Hh_5 = \dot m_Lh_7 + \dot m_Hh_3$, so

  $$\dot m_H = \frac{\dot m_L\,(h_2 - h_7)}{h_3 - h_5} = \frac{ {{ low_flow|num }} \times ({{ h2|num }} - {{ h7|num }})}{ {{ h3|num }} - {{ h5|num }} } = {{ high_flow }}$$
  ---
  The power of each compressor is its mass flow rate multiplied by its rise in enthalpy.

  $$P = \dot m_L\,(h_2 - h_1) + \dot m_H\,(h_4 - h_3) = {{ low_flow|num }} \times ({{ h2|num }} - {{ h1|num }}) + {{ high_flow|num }} \times ({{ h4|num }} - {{ h3|num }}) = {{ power }}$$
  ---
  The COP is the capacity divided by the total power.

  $$\mathrm{COP} = \frac{\dot Q}{P} = \frac{ {{ Q|num }} }{ {{ power|num }} } = {{ cop }}$$
  ---
  The condenser cools the high-stage flow from state 4 to state 5.

  $$\dot Q_c = \dot m_H(h_4 - h_5) = {{ high_flow|num }} \times ({{ h4|num }} - {{ h5|num }}) = {{ condenser_heat }}$$
  ---
  The cooling water carries this heat away.

  $$\dot m_w = \frac{\dot Q_c}{c\,\Delta T} = \frac{ {{ condenser_heat|num }} }{ {{ c_w|num }} \times {{ water_rise|num }} } = {{ water_flow }}$$
examples:
  - source: Linear balances on the evaporator and intercooler, and the power as condenser heat less load.
    givens: {h1: 1416 kJ/kg, h2: 1582 kJ/kg, h3: 1454 kJ/kg, h4: 1634 kJ/kg, h5: 341 kJ/kg, h7: 167 kJ/kg, Q: 130 kW}
    answers: {low_flow: 0.10408 kg/s, high_flow: 0.13233 kg/s, power: 41.096 kW, cop: 3.1633,
      flash: 0.1352, condenser_heat: 171.1 kW, water_flow: 8.1864 kg/s}

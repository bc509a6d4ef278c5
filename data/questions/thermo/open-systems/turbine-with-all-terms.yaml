title: Power of a turbine with an extraction
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  mdot1: {from: 10, to: 20, step: 2, unit: kg/s}
  mdot2: {from: 2, to: 4, step: 0.5, unit: kg/s}
  h1: {from: 3100, to: 3400, step: 50, unit: kJ/kg}
  h2: {from: 2750, to: 2900, step: 50, unit: kJ/kg}
  h3: {from: 2300, to: 2500, step: 50, unit: kJ/kg}
  V3: {from: 180, to: 260, step: 20, unit: m/s}
  Q_L: {from: 300, to: 600, step: 100, unit: kW}
let:
  mdot3: {formula: mdot1 - mdot2, unit: kg/s}
  E_k: {formula: mdot3 * V3^2 / 2, unit: kW}
  power: {formula: mdot1 * h1 - mdot2 * h2 - mdot3 * h3 - E_k - Q_L, unit: kW}
text: The figure gives the data of a steam turbine in steady operation. Neglect potential energy, and the kinetic energy at
  the inlet and the extraction.
figure:
  use: thermo.processes.extraction_turbine
  with: {flow: mdot1, bled: mdot2, speed: V3, loss: Q_L}
ask:
  power:
    prompt: The power developed
    unit: kW
    decimals: 0
    tolerance: 0.5 %
    slips:
      - value: power + 2 * Q_L
        why: The heat loss was added; it leaves the turbine, so it is subtracted.
      - value: mdot1 * (h1 - h3) - E_k - Q_L
        why: This expands all the steam to the exhaust, but the extracted steam leaves at $h_2$.
      - value: mdot3 * (h1 - h3) - E_k - Q_L
        why: This leaves out the work that the extracted steam does between the inlet and the extraction.
      - value: power + E_k + Q_L
        why: The heat loss and the exhaust's kinetic energy were left out.
      - value: mdot1 * (h1 - h2) - E_k - Q_L
        why: The expansion after the extraction was left out.
solution: |
  Let 1 denote the inlet, 2 the extraction and 3 the exhaust. The mass balance gives the exhaust flow.

  $$\dot m_3 = \dot m_1 - \dot m_2 = {{ mdot1|num }} - {{ mdot2|num }} = {{ mdot3 }}$$
  ---
  The exhaust carries away kinetic energy.

  $$E_k = \frac{\dot m_3\,V_3^{2} }{2} = \frac{ {{ mdot3|si }} \times {{ V3|si }}^{2} }{2} = {{ E_k|to('W') }} = {{ E_k }}$$
  ---
  By the steady-flow energy equation, the power is the enthalpy entering minus the enthalpy leaving, the kinetic energy of the exhaust and the heat loss $Q_L$.

  $$P = \dot m_1\,h_1 - \dot m_2\,h_2 - \dot m_3\,h_3 - E_k - Q_L = {{ mdot1|num }} \times {{ h1|num }} - {{ mdot2|num }} \times {{ h2|num }} - {{ mdot3|num }} \times {{ h3|num }} - {{ E_k|num }} - {{ Q_L|num }} = {{ power }}$$
examples:
  - source: The powers of the two sections of the turbine, added.
    givens: {mdot1: 14 kg/s, mdot2: 3.5 kg/s, h1: 3200 kJ/kg, h2: 2750 kJ/kg, h3: 2450 kJ/kg, V3: 260 m/s, Q_L: 500 kW}
    answers: {power: 8595.1 kW}

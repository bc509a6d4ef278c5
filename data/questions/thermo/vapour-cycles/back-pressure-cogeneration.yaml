title: Power of a back-pressure cogeneration plant
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  table:
    rows:
      - {p1: 40 bar, t1: 400 °C, p2: 2 bar, h1: 3214 kJ/kg, h2s: 2566 kJ/kg, h3: 505 kJ/kg}
      - {p1: 40 bar, t1: 400 °C, p2: 4 bar, h1: 3214 kJ/kg, h2s: 2686 kJ/kg, h3: 605 kJ/kg}
      - {p1: 60 bar, t1: 450 °C, p2: 2 bar, h1: 3303 kJ/kg, h2s: 2547 kJ/kg, h3: 505 kJ/kg}
      - {p1: 60 bar, t1: 450 °C, p2: 4 bar, h1: 3303 kJ/kg, h2s: 2666 kJ/kg, h3: 605 kJ/kg}
      - {p1: 80 bar, t1: 500 °C, p2: 2 bar, h1: 3399 kJ/kg, h2s: 2549 kJ/kg, h3: 505 kJ/kg}
      - {p1: 80 bar, t1: 500 °C, p2: 4 bar, h1: 3399 kJ/kg, h2s: 2668 kJ/kg, h3: 605 kJ/kg}
  eta_t: {from: 0.74, to: 0.84, step: 0.02}
  Q: {from: 10, to: 40, step: 2, unit: MW}
let:
  h2: {formula: h1 - eta_t * (h1 - h2s), unit: kJ/kg}
  mdot: {formula: Q / (h2 - h3), unit: kg/s}
  power: {formula: mdot * (h1 - h2), unit: MW}
text: A back-pressure turbine of isentropic efficiency {{ eta_t }} takes steam at {{ p1 }} and {{ t1 }} ($h = {{ h1 }}$).
  Isentropic expansion to its exhaust pressure of {{ p2 }} would give $h = {{ h2s }}$. All the exhaust goes to a process that
  needs {{ Q }}, and returns as condensate with $h = {{ h3 }}$.
ask:
  h2:
    prompt: The enthalpy of the exhaust
    unit: kJ/kg
    decimals: 0
    tolerance: 0.5 %
    marks: 3
  mdot:
    prompt: The steam flow
    unit: kg/s
    decimals: 2
    marks: 3
    follows: Q / (h2 - h3)
  power:
    prompt: The power of the turbine
    unit: MW
    decimals: 2
    marks: 3
    follows: mdot * (h1 - h2)
    slips:
      - value: Q / (h1 - 1 * (h1 - h2s) - h3) * (h1 - (h1 - 1 * (h1 - h2s)))
        why: The turbine is not isentropic.
      - value: mdot * (h1 - h2s)
        why: The power comes from the actual drop in enthalpy.
      - value: Q / h2 * (h1 - h2)
        why: The condensate keeps its enthalpy.
      - value: Q / (h1 - h3) * (h1 - h2)
        why: The process receives exhaust steam, not live steam.
      - value: Q / (h2s - h3) * (h1 - h2)
        why: The losses leave more enthalpy in the exhaust.
    spare: [p1, t1, p2]
parts:
  - prompt: Determine the enthalpy of the exhaust and the steam flow.
    asks: [h2, mdot]
  - prompt: Calculate the power of the turbine.
    asks: [power]
solution: |
  The turbine's efficiency gives the actual exhaust state.

  $$h_2 = h_1 - \eta_t\,(h_1 - h_{2s}) = {{ h1|num }} - {{ eta_t }} \times ({{ h1|num }} - {{ h2s|num }}) = {{ h2 }}$$
  ---
  The process load fixes the steam flow.

  $$\dot m = \frac{\dot Q}{h_2 - h_3} = \frac{ {{ Q|num('kW') }} }{ {{ h2|num }} - {{ h3|num }} } = {{ mdot }}$$
  ---
  The turbine's power follows.

  $$P = \dot m\,(h_1 - h_2) = {{ mdot|num }} \times ({{ h1|num }} - {{ h2|num }}) = {{ power|to('kW') }} = {{ power }}$$
examples:
  - source: The plant's balances solved as a linear system for flow and power.
    givens: {p1: 40 bar, t1: 400 °C, p2: 4 bar, h1: 3214 kJ/kg, h2s: 2686 kJ/kg, h3: 605 kJ/kg, eta_t: 0.78, Q: 16 MW}
    answers: {h2: 2802.2 kJ/kg, mdot: 7.2821 kg/s, power: 2.9991 MW}

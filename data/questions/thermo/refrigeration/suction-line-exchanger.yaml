title: COP with a liquid–suction heat exchanger
exams: [gate, ese]
difficulty: hard
level: multi-step
givens:
  table:
    rows:
      - {h1: 386 kJ/kg, h2: 407 kJ/kg, h3: 451 kJ/kg, h4: 249 kJ/kg}
      - {h1: 390 kJ/kg, h2: 406 kJ/kg, h3: 448 kJ/kg, h4: 256 kJ/kg}
      - {h1: 393 kJ/kg, h2: 411 kJ/kg, h3: 449 kJ/kg, h4: 256 kJ/kg}
      - {h1: 383 kJ/kg, h2: 406 kJ/kg, h3: 453 kJ/kg, h4: 242 kJ/kg}
      - {h1: 393 kJ/kg, h2: 414 kJ/kg, h3: 455 kJ/kg, h4: 264 kJ/kg}
      - {h1: 396 kJ/kg, h2: 413 kJ/kg, h3: 449 kJ/kg, h4: 264 kJ/kg}
      - {h1: 386 kJ/kg, h2: 411 kJ/kg, h3: 460 kJ/kg, h4: 256 kJ/kg}
      - {h1: 390 kJ/kg, h2: 410 kJ/kg, h3: 449 kJ/kg, h4: 249 kJ/kg}
  Q: {from: 5, to: 60, step: 2, unit: kW}
let:
  h6: {formula: h4 - (h2 - h1), unit: kJ/kg}
  cop: (h1 - h6) / (h3 - h2)
  power: {formula: Q / cop, unit: kW}
text: The figure shows the cycle of a refrigerator of {{ Q }} capacity. The vapour that leaves the evaporator at state 1 passes
  through an insulated heat exchanger, where it cools the liquid from the condenser.
figure: thermo.cycle_charts.suction_exchanger
ask:
  power:
    prompt: The power input to the compressor
    unit: kW
    decimals: 2
    slips:
      - value: Q / ((h1 - h4) / (h3 - h2))
        why: This takes the enthalpy entering the evaporator as $h_4$; the exchanger subcools the liquid and lowers it.
      - value: Q / ((h2 - h6) / (h3 - h2))
        why: The heating from 1 to 2 takes place in the exchanger, not in the evaporator.
      - value: Q / ((h1 - h6) / (h3 - h1))
        why: This takes the work as $h_3 - h_1$, but compression starts at state 2, after the exchanger.
      - value: Q / ((h3 - h4) / (h3 - h2))
        why: That uses the COP as a heat pump; the capacity is the heat absorbed in the evaporator.
      - value: Q / ((h1 - (h4 + (h2 - h1))) / (h3 - h2))
        why: The enthalpy gained by the vapour was added to that of the liquid; the liquid loses it.
solution: |
  In the exchanger the liquid loses the enthalpy that the vapour gains, so $h_4 - h_5 = h_2 - h_1$. Throttling from 5 to 6 leaves the enthalpy unchanged.

  $$h_6 = h_4 - (h_2 - h_1) = {{ h4|num }} - ({{ h2|num }} - {{ h1|num }}) = {{ h6 }}$$
  ---
  The COP is the heat absorbed in the evaporator (6–1) divided by the work of compression (2–3).

  $$\mathrm{COP} = \frac{h_1 - h_6}{h_3 - h_2} = \frac{ {{ h1|num }} - {{ h6|num }} }{ {{ h3|num }} - {{ h2|num }} } = {{ cop }}$$
  ---
  The power is the capacity divided by the COP.

  $$P = \frac{\dot Q}{\mathrm{COP} } = \frac{ {{ Q|num }} }{ {{ cop }} } = {{ power }}$$
examples:
  - source: A balance round the evaporator and exchanger together, with the condenser's heat less the load.
    givens: {h1: 386 kJ/kg, h2: 407 kJ/kg, h3: 451 kJ/kg, h4: 249 kJ/kg, Q: 57 kW}
    answers: {power: 15.873 kW}

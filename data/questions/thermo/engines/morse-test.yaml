title: Indicated power by the Morse test
exams: [ese, gate, ssc, rpsc]
difficulty: easy
level: direct
givens:
  brake_power: {from: 24, to: 70, step: 2, unit: kW}
  shares: {from: 0.685, to: 0.71, step: 0.005, length: 4}
  cut_powers: {formula: brake_power * shares, step: 0.1, unit: kW}
unprinted: [shares]
solver: thermo.engines.morse_test
text: >
  A four-cylinder petrol engine gives a brake power of {{ brake_power }}. In a Morse test at the same
  speed and throttle setting, the cylinders are cut out one at a time, and the brake powers are
  {{ cut_powers }}.
ask:
  indicated_power:
    prompt: The indicated power of the engine with all its cylinders firing
    unit: kW
    decimals: 1
    options_between: [brake_power, 10 * brake_power]
    marks: 3
    slips:
      - value: brake_power + indicated_power / 4
        why: The fall in power on cutting out a cylinder is its indicated power, not the engine's friction power.
      - value: brake_power + (3 / 4 * brake_power - sum(cut_powers) / 4)
        why: This takes the friction power as three quarters of the brake power minus the mean reading. That is the friction of one cylinder only, and there are four.
      - value: sum(cut_powers)
        why: Each reading is the output of three cylinders; it is the falls in power that are added.
      - value: indicated_power + brake_power
        why: The falls in power add up to the indicated power itself, not to the friction power.
  mechanical_efficiency:
    prompt: The mechanical efficiency with all the cylinders firing
    unit: '%'
    decimals: 1
    within: [0, 100]
    marks: 1
    follows: brake_power / indicated_power
parts:
  - Determine the indicated power and the mechanical efficiency of the engine.
solution: |
  At a fixed speed the friction power is taken as unchanged. The fall in brake power, from $BP$ to $BP_i$, when a cylinder is cut out is therefore the indicated power of that cylinder. Adding the four falls,

  $$IP = \sum (BP - BP_i) = 4 \times {{ brake_power|num }} - ({{ cut_powers[0]|num }} + {{ cut_powers[1]|num }} + {{ cut_powers[2]|num }} + {{ cut_powers[3]|num }}) = {{ indicated_power }}$$
  ---
  The mechanical efficiency is the fraction of the indicated power that reaches the shaft:

  $$\eta_m = \frac{BP}{IP} = \frac{ {{ brake_power|num }} }{ {{ indicated_power|num }} } = {{ mechanical_efficiency }}$$
examples:
  - source: Worked forwards from cylinders that indicate 12, 12.4, 11.8 and 12.2 kW, with 8.4 kW of friction.
    givens: {brake_power: 40 kW, cut_powers: [28 kW, 27.6 kW, 28.2 kW, 27.8 kW]}
    answers: {indicated_power: 48.4 kW, mechanical_efficiency: 82.645 %}

title: Useful gain of a flat-plate collector
exams: [ese]
difficulty: medium
level: multi-step
givens:
  A: {from: 2, to: 6, step: 1, unit: m^2}
  G: {from: 700, to: 950, step: 50, unit: W/m^2}
  F_R: {of: [0.8, 0.85, 0.9]}
  a: {of: [0.78, 0.8, 0.84]}
  U_L: {from: 4, to: 7, step: 1, unit: W/(m^2·K)}
  t_i: {from: 50, to: 65, step: 5, unit: °C}
  t_a: {of: [25, 30], unit: °C}
let:
  gain: {formula: F_R * A * (a * G - U_L * (t_i - t_a)), unit: W}
  efficiency: {formula: gain / (A * G), unit: '%'}
  stagnation: {formula: t_a + a * G / U_L, unit: °C}
text: A flat-plate collector of {{ A }} receives {{ G }}. Its heat-removal factor is {{ F_R }}, its transmittance–absorptance
  product is {{ a }} and its loss coefficient is {{ U_L }}. Water enters at {{ t_i }} and the air is at {{ t_a }}.
ask:
  gain:
    prompt: The useful heat gain
    unit: W
    decimals: 0
    marks: 3
    slips:
      - value: 1 * A * (a * G - U_L * (t_i - t_a))
        why: The plate is hotter than the inlet water, which $F_R$ allows for.
      - value: F_R * A * a * G
        why: The heat loss was left out.
      - value: A * (F_R * a * G - U_L * (t_i - t_a))
        why: The heat-removal factor multiplies the loss too.
      - value: F_R * A * (a * G - U_L * (t_i - (273.15 K)))
        why: The loss depends on the excess over the air temperature.
      - value: F_R * A * (1 * G - U_L * (t_i - t_a))
        why: Part of the radiation is not absorbed.
  efficiency:
    prompt: The efficiency
    unit: '%'
    decimals: 1
    within: [0, 100]
    marks: 3
    follows: gain / (A * G)
  stagnation:
    prompt: The stagnation temperature
    unit: °C
    decimals: 1
    marks: 3
parts:
  - prompt: Calculate the useful heat gain and the efficiency.
    asks: [gain, efficiency]
  - prompt: Estimate the temperature that the plate reaches if the flow stops.
    asks: [stagnation]
solution: |
  The useful gain is the absorbed radiation less the loss at the inlet temperature, times the heat-removal factor.

  $$Q_u = F_R\,A\,((\tau\alpha)\,G - U_L\,(t_i - t_a)) = {{ F_R }} \times {{ A|num }} \times ({{ a }} \times {{ G|num }} - {{ U_L|num }} \times ({{ t_i|num }} - {{ t_a|num }})) = {{ gain }}$$
  ---
  The efficiency compares this with the radiation received.

  $$\eta = \frac{Q_u}{A\,G} = \frac{ {{ gain|num }} }{ {{ A|num }} \times {{ G|num }} } = {{ efficiency }}$$
  ---
  With no flow, the plate warms until it loses all that it absorbs.

  $$t_s = t_a + \frac{(\tau\alpha)\,G}{U_L} = {{ t_a|num }} + \frac{ {{ a }} \times {{ G|num }} }{ {{ U_L|num }} } = {{ stagnation }}$$
examples:
  - source: The collector's straight efficiency line, and its root.
    givens: {A: 3 m^2, G: 800 W/m^2, F_R: 0.85, a: 0.84, U_L: 7 W/(m^2·K), t_i: 65 °C, t_a: 30 °C}
    answers: {gain: 1088.8 W, efficiency: 45.369 %, stagnation: 126 °C}

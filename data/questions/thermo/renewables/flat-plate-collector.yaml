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
text: A flat-plate collector of area {{ A }} receives solar radiation of {{ G }}. Its heat-removal factor is {{ F_R }}, its transmittance–absorptance
  product is {{ a }} and its loss coefficient is {{ U_L }}. Water enters at {{ t_i }} and the air is at {{ t_a }}.
ask:
  gain:
    prompt: The useful heat gain
    level: direct
    unit: W
    decimals: 0
    marks: 3
    slips:
      - value: 1 * A * (a * G - U_L * (t_i - t_a))
        why: The heat-removal factor $F_R$ was left out; it allows for the plate being hotter than the inlet water.
      - value: F_R * A * a * G
        why: The heat loss was left out.
      - value: A * (F_R * a * G - U_L * (t_i - t_a))
        why: The heat-removal factor was applied only to the absorbed radiation; it multiplies the loss too.
      - value: F_R * A * (a * G - U_L * (t_i - (273.15 K)))
        why: The loss was based on the inlet temperature in °C; it depends on the excess over the air temperature.
      - value: F_R * A * (1 * G - U_L * (t_i - t_a))
        why: The transmittance–absorptance product was left out; only that fraction of the radiation is absorbed.
  efficiency:
    prompt: The efficiency
    unit: '%'
    decimals: 1
    within: [0, 100]
    marks: 2
    follows: gain / (A * G)
  stagnation:
    prompt: The stagnation temperature
    unit: °C
    decimals: 1
    marks: 2
parts:
  - prompt: Calculate the useful heat gain and the efficiency.
    asks: [gain, efficiency]
  - prompt: Estimate the temperature that the plate reaches if the flow stops.
    asks: [stagnation]
  - prompt: Explain how the glass cover and a selective coating on the plate reduce the heat loss.
    points:
      - of:
          - {text: Glass transmits sunlight but blocks long-wave radiation and reduces convection., terms: [long-wave | infrared | greenhouse | convection]}
          - {text: The coating has a high solar absorptivity and a low emissivity., terms: [emissivity | emittance]}
    answer: >
      Glass transmits short-wave sunlight but is opaque to the long-wave radiation from the plate, and it shields the plate
      from the wind, which reduces convection. A selective coating has a high absorptivity for sunlight but a low emissivity
      at long wavelengths, so the hot plate radiates little.
solution: |
  Unit area absorbs the fraction $\tau\alpha$ of the radiation $G$. If the plate were at the inlet temperature $t_i$, it would lose $U_L(t_i - t_a)$ to the air at $t_a$. The heat-removal factor $F_R$ corrects the difference for the actual, higher plate temperature (Hottel–Whillier equation).

  $$Q_u = F_R\,A\,((\tau\alpha)\,G - U_L\,(t_i - t_a)) = {{ F_R }} \times {{ A|num }} \times ({{ a }} \times {{ G|num }} - {{ U_L|num }} \times ({{ t_i|num }} - {{ t_a|num }})) = {{ gain }}$$
  ---
  The efficiency is the useful gain divided by the radiation received.

  $$\eta = \frac{Q_u}{A\,G} = \frac{ {{ gain|num }} }{ {{ A|num }} \times {{ G|num }} } = {{ efficiency }}$$
  ---
  With no flow, the plate warms until it loses all that it absorbs, so $(\tau\alpha)G = U_L(t_s - t_a)$ at the stagnation temperature $t_s$.

  $$t_s = t_a + \frac{(\tau\alpha)\,G}{U_L} = {{ t_a|num }} + \frac{ {{ a }} \times {{ G|num }} }{ {{ U_L|num }} } = {{ stagnation }}$$
examples:
  - source: The collector's straight efficiency line, and its root.
    givens: {A: 3 m^2, G: 800 W/m^2, F_R: 0.85, a: 0.84, U_L: 7 W/(m^2·K), t_i: 65 °C, t_a: 30 °C}
    answers: {gain: 1088.8 W, efficiency: 45.369 %, stagnation: 126 °C}

title: Specific thrust of an ideal turbojet
exams: [ese]
difficulty: medium
level: multi-step
givens:
  V: {from: 220, to: 280, step: 10, unit: m/s}
  T_a: {from: 220, to: 250, step: 10, unit: K}
  r_p: {from: 6, to: 12, step: 1}
  T3: {from: 1100, to: 1400, step: 50, unit: K}
  CV: 43000 kJ/kg
  cp: 1005 J/(kg·K)
  gamma: 1.4
let:
  T1: {formula: T_a + V^2 / (2 * cp), unit: K}
  T2: {formula: T1 * r_p^((gamma - 1) / gamma), unit: K}
  T4: {formula: T3 - (T2 - T1), unit: K}
  T5: {formula: T3 * T_a / T2, unit: K}
  jet: {formula: sqrt(2 * cp * (T4 - T5)), unit: m/s}
  thrust: {formula: jet - V, unit: N·s/kg}
  consumption: {formula: cp * (T3 - T2) / (CV * thrust), unit: kg/(N·h)}
text: 'An ideal turbojet flies at {{ V }} through air at {{ T_a }}. Its compressor''s pressure ratio is {{ r_p }} and its
  turbine inlet temperature is {{ T3 }}. The nozzle expands the gas fully. Take $c_p = {{ cp }}$ and $\gamma = {{ gamma }}$
  throughout, and neglect the mass of fuel. [[consumption: The fuel''s calorific value is {{ CV }}.]]'
ask:
  T2:
    prompt: The temperature after the compressor
    unit: K
    decimals: 0
    marks: 3
  T4:
    prompt: The temperature after the turbine
    unit: K
    decimals: 0
    marks: 3
    follows: T3 - (T2 - T1)
  jet:
    prompt: The jet velocity
    unit: m/s
    decimals: 0
    marks: 4
    follows: sqrt(2 * cp * (T4 - T3 * T_a / T2))
  thrust:
    prompt: The specific thrust
    unit: N·s/kg
    decimals: 0
    marks: 3
    follows: jet - V
    slips:
      - value: jet
        why: The momentum of the incoming air must be subtracted.
      - value: jet + V
        why: The momentum of the incoming air is a drag.
      - value: sqrt(2 * cp * (T3 - T5)) - V
        why: The turbine takes part of the enthalpy drop.
      - value: sqrt(2 * cp * (T3 - (T_a * r_p^((gamma - 1) / gamma) - T_a) - T3 * T_a / (T_a * r_p^((gamma - 1) / gamma))))
          - V
        why: The ram compression in the intake was left out.
      - value: jet / sqrt(2) - V
        why: The kinetic energy is $V_j^2/2$.
  consumption:
    prompt: The thrust-specific fuel consumption
    unit: kg/(N·h)
    decimals: 4
    marks: 3
    follows: cp * (T3 - T2) / (CV * thrust)
parts:
  - prompt: Calculate the temperatures after the compressor and the turbine, and the jet velocity.
    asks: [T2, T4, jet]
  - prompt: Determine the specific thrust and the thrust-specific fuel consumption.
    asks: [thrust, consumption]
solution: |
  The intake brings the air to rest.

  $$T_1 = T_a + \frac{V^{2} }{2\,c_p} = {{ T_a|num }} + \frac{ {{ V|num }}^{2} }{2 \times {{ cp|num }} } = {{ T1 }}$$
  ---
  The compressor is isentropic.

  $$T_2 = T_1\,r_p^{(\gamma - 1)/\gamma} = {{ T1|num }} \times {{ r_p }}^{({{ gamma }} - 1)/{{ gamma }} } = {{ T2 }}$$
  ---
  The turbine gives just the compressor's work.

  $$T_4 = T_3 - (T_2 - T_1) = {{ T3|num }} - ({{ T2|num }} - {{ T1|num }}) = {{ T4 }}$$
  ---
  The whole expansion has the same pressure ratio as the whole compression.

  $$T_5 = \frac{T_3\,T_a}{T_2} = \frac{ {{ T3|num }} \times {{ T_a|num }} }{ {{ T2|num }} } = {{ T5 }}$$
  ---
  The nozzle turns the remaining drop into speed.

  $$V_j = \sqrt{2\,c_p\,(T_4 - T_5)} = \sqrt{2 \times {{ cp|num }} \times ({{ T4|num }} - {{ T5|num }})} = {{ jet }}$$
  ---
  The thrust per unit flow of air is the gain in velocity.

  $$F_s = V_j - V = {{ jet|num }} - {{ V|num }} = {{ thrust }}$$
  ---
  The fuel–air ratio is divided by the specific thrust. In SI units, with 3600 seconds to the hour,

  $$\mathrm{TSFC} = \frac{c_p\,(T_3 - T_2)}{\mathrm{CV}\,F_s} = \frac{ {{ cp|si }} \times ({{ T3|si }} - {{ T2|si }})}{ {{ CV|si }} \times {{ thrust|si }} } \times 3600 = {{ consumption }}$$
examples:
  - source: The gain in kinetic energy as the net work of a Brayton cycle.
    givens: {V: 240 m/s, T_a: 230 K, r_p: 10, T3: 1400 K}
    answers: {T2: 499.39 K, T4: 1159.3 K, jet: 1016.9 m/s, thrust: 776.91 N·s/kg, consumption: 0.097537 kg/(N·h)}

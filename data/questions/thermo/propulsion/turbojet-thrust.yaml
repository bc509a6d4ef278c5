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
  propulsive: {formula: 2 * V / (jet + V), unit: '%'}
  thermal: {formula: (jet^2 - V^2) / (2 * cp * (T3 - T2)), unit: '%'}
  overall: {formula: propulsive * thermal, unit: '%'}
  fuel_ratio: cp * (T3 - T2) / CV
text: 'An ideal turbojet flies at {{ V }} through air at {{ T_a }}. The compressor pressure ratio is {{ r_p }} and the
  turbine inlet temperature is {{ T3 }}. The nozzle expands the gas fully. Take $c_p = {{ cp }}$ and $\gamma = {{ gamma }}$
  throughout, and neglect the mass of fuel. [[consumption: The calorific value of the fuel is {{ CV }}.]]'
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
    marks: 2
    follows: T3 - (T2 - T1)
  jet:
    prompt: The jet velocity
    unit: m/s
    decimals: 0
    marks: 3
    follows: sqrt(2 * cp * (T4 - T3 * T_a / T2))
  thrust:
    prompt: The specific thrust
    unit: N·s/kg
    decimals: 0
    marks: 1
    follows: jet - V
    slips:
      - value: jet
        why: This is the jet velocity; the momentum of the incoming air must be subtracted.
      - value: jet + V
        why: The flight speed was added; the momentum of the incoming air is a drag, and is subtracted.
      - value: sqrt(2 * cp * (T3 - T5)) - V
        why: This gives the nozzle the whole drop from $T_3$; the turbine takes part of it to drive the compressor.
      - value: sqrt(2 * cp * (T3 - (T_a * r_p^((gamma - 1) / gamma) - T_a) - T3 * T_a / (T_a * r_p^((gamma - 1) / gamma))))
          - V
        why: The ram compression in the intake was left out.
      - value: jet / sqrt(2) - V
        why: The factor 2 was left out of $V_j = \sqrt{2c_p(T_4 - T_5)}$.
  consumption:
    prompt: The thrust-specific fuel consumption
    unit: kg/(N·h)
    decimals: 4
    marks: 3
    follows: cp * (T3 - T2) / (CV * thrust)
  propulsive:
    prompt: The propulsive efficiency
    unit: '%'
    decimals: 1
    follows: 2 * V / (jet + V)
  thermal:
    prompt: The thermal efficiency
    unit: '%'
    decimals: 1
    follows: (jet^2 - V^2) / (2 * cp * (T3 - T2))
  overall:
    prompt: The overall efficiency
    unit: '%'
    decimals: 1
    marks: 1
    follows: propulsive * thermal
parts:
  - prompt: Sketch the cycle on the $T$–$s$ diagram, and name its processes.
    points:
      - sketch: true
        each: 2
        of: ['Two vertical lines joined by two isobars, with the intake, compressor, turbine and nozzle states marked.']
      - of:
          - {text: The five processes are named., terms: [intake | diffuser | ram, nozzle]}
    answer: >
      In the figure, a–1 is isentropic ram compression in the intake, 1–2 isentropic compression in the compressor, 2–3 heat addition at
      constant pressure, 3–4 isentropic expansion in the turbine and 4–5 isentropic expansion in the nozzle.
  - prompt: Calculate the temperatures after the compressor and the turbine, and the jet velocity.
    asks: [T2, T4, jet]
  - prompt: Determine the specific thrust and the thrust-specific fuel consumption.
    asks: [thrust, consumption]
  - prompt: Evaluate the propulsive, thermal and overall efficiencies.
    asks: [propulsive, thermal, overall]
solution_figure: [{use: thermo.solution_sketches.turbojet, for: [long]}]
solution: |
  The intake brings the air from the flight speed $V$ to rest, converting its kinetic energy into enthalpy. The compressor inlet temperature is

  $$T_1 = T_a + \frac{V^{2} }{2\,c_p} = {{ T_a|num }} + \frac{ {{ V|num }}^{2} }{2 \times {{ cp|num }} } = {{ T1 }}$$
  ---
  Isentropic compression through the pressure ratio $r_p$ gives

  $$T_2 = T_1\,r_p^{(\gamma - 1)/\gamma} = {{ T1|num }} \times {{ r_p }}^{({{ gamma }} - 1)/{{ gamma }} } = {{ T2 }}$$
  ---
  The turbine, which receives gas at $T_3$, only drives the compressor, so its temperature drop equals the temperature rise in the compressor.

  $$T_4 = T_3 - (T_2 - T_1) = {{ T3|num }} - ({{ T2|num }} - {{ T1|num }}) = {{ T4 }}$$
  ---
  The gas expands isentropically back to the ambient pressure, through the same pressure ratio as the whole compression. Hence $T_3/T_5 = T_2/T_a$, and the jet temperature is

  $$T_5 = \frac{T_3\,T_a}{T_2} = \frac{ {{ T3|num }} \times {{ T_a|num }} }{ {{ T2|num }} } = {{ T5 }}$$
  ---
  The nozzle converts the enthalpy drop from 4 to 5 into kinetic energy.

  $$V_j = \sqrt{2\,c_p\,(T_4 - T_5)} = \sqrt{2 \times {{ cp|num }} \times ({{ T4|num }} - {{ T5|num }})} = {{ jet }}$$
  ---
  The specific thrust is the gain in momentum per kilogram of air.

  $$F_s = V_j - V = {{ jet|num }} - {{ V|num }} = {{ thrust }}$$
  ---
  The fuel supplies the heat $c_p(T_3 - T_2)$ to each kilogram of air, so the fuel–air ratio is

  $$f = \frac{c_p(T_3 - T_2)}{\mathrm{CV} } = \frac{ {{ cp|num }} \times ({{ T3|num }} - {{ T2|num }})}{ {{ CV|si }} } = {{ fuel_ratio }}$$
  ---
  The fuel consumed per unit thrust, with 3600 seconds to the hour, is

  $$\mathrm{TSFC} = \frac{3600f}{F_s} = \frac{3600 \times {{ fuel_ratio }} }{ {{ thrust|num }} } = {{ consumption }}$$
  ---
  The propulsive efficiency is the thrust power divided by the gain in kinetic energy.

  $$\eta_p = \frac{(V_j - V)V}{(V_j^2 - V^2)/2} = \frac{2V}{V_j + V} = \frac{2 \times {{ V|num }} }{ {{ jet|num }} + {{ V|num }} } = {{ propulsive }}$$
  ---
  The thermal efficiency is the gain in kinetic energy divided by the heat supplied.

  $$\eta_{th} = \frac{V_j^2 - V^2}{2c_p(T_3 - T_2)} = \frac{ {{ jet|num }}^2 - {{ V|num }}^2}{2 \times {{ cp|num }} \times ({{ T3|num }} - {{ T2|num }})} = {{ thermal }}$$
  ---
  The overall efficiency, the thrust power divided by the heat supplied, is their product.

  $$\eta_o = \eta_p\,\eta_{th} = {{ propulsive|si }} \times {{ thermal|si }} = {{ overall }}$$
examples:
  - source: The gain in kinetic energy as the net work of a Brayton cycle.
    givens: {V: 240 m/s, T_a: 230 K, r_p: 10, T3: 1400 K}
    answers: {T2: 499.39 K, T4: 1159.3 K, jet: 1016.9 m/s, thrust: 776.91 N·s/kg, consumption: 0.097537 kg/(N·h),
      propulsive: 38.189 %, thermal: 53.944 %, overall: 20.6 %}

title: Bell–Coleman refrigerator with losses
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  T1: {from: 263, to: 278, step: 5, unit: K}
  T3: {from: 298, to: 308, step: 5, unit: K}
  r_p: {of: [3.5, 4, 4.5, 5]}
  eta_c: {of: [0.82, 0.85, 0.88]}
  eta_t: {of: [0.85, 0.88, 0.9]}
  Q: {from: 15, to: 40, step: 5, unit: kW}
  cp: 1.005 kJ/(kg·K)
  gamma: 1.4
  p1: 100 kPa
  R: 0.287 kJ/(kg·K)
let:
  x: r_p^((gamma - 1) / gamma)
  T2: {formula: T1 * (1 + (x - 1) / eta_c), unit: K}
  T4: {formula: T3 * (1 - eta_t * (1 - 1 / x)), unit: K}
  mdot: {formula: Q / (cp * (T1 - T4)), unit: kg/s}
  power: {formula: mdot * cp * (T2 - T1 - (T3 - T4)), unit: kW}
  cop: Q / power
  ideal_cop: 1 / (x - 1)
  volume_flow: {formula: mdot * R * T1 / p1, unit: m^3/min}
text: 'A Bell–Coleman refrigerator of {{ Q }} capacity has a pressure ratio of {{ r_p }}. Air enters the compressor at {{ T1 }} and the expander at {{ T3 }}. The isentropic efficiency is {{ eta_c }} for the compressor and {{ eta_t }} for the expander, whose work helps to drive the compressor. Take $c_p = {{ cp }}$ and $\gamma = {{ gamma }}$. [[volume_flow: The pressure at the compressor inlet is {{ p1 }}, and $R = {{ R }}$.]]'
ask:
  T2:
    prompt: The temperature after compression
    unit: K
    decimals: 0
    marks: 2
  T4:
    prompt: The temperature after expansion
    unit: K
    decimals: 0
    marks: 2
  mdot:
    prompt: The mass flow rate of air
    unit: kg/s
    decimals: 3
    marks: 2
    follows: Q / (cp * (T1 - T4))
  power:
    prompt: The net power input
    unit: kW
    decimals: 1
    marks: 2
    follows: mdot * cp * (T2 - T1 - (T3 - T4))
    slips:
      - value: Q / (cp * (T1 - T3 * (1 - 1 * (1 - 1 / x)))) * cp * (T1 * (1 + (x - 1) / 1) - T1 - (T3 - T3 * (1 - 1 * (1 -
          1 / x))))
        why: This treats both machines as isentropic; their losses raise the net power.
      - value: mdot * cp * (T2 - T1)
        why: This is the compressor power alone; the power returned by the expander must be subtracted.
      - value: mdot * cp * (T1 * (1 + (x - 1) / 1) - T1 - (T3 - T4))
        why: The compressor's losses were left out.
      - value: power + Q
        why: This is the heat rejected in the cooler, the sum of the load and the net power.
      - value: Q / (cp * (T1 - T3 * (1 - 1 * (1 - 1 / x)))) * cp * (T2 - T1 - (T3 - T3 * (1 - 1 * (1 - 1 / x))))
        why: The expander's losses were left out.
  cop:
    prompt: The COP
    decimals: 3
    marks: 1
    follows: Q / power
  volume_flow:
    prompt: The volume flow rate at the compressor inlet
    unit: m^3/min
    decimals: 1
    follows: mdot * R * T1 / p1
  ideal_cop:
    prompt: The COP with isentropic machines
    decimals: 2
    marks: 1
parts:
  - prompt: Sketch the cycle on the $T$–$s$ diagram, and calculate the temperatures after compression and after expansion.
    asks: [T2, T4]
    points:
      - sketch: true
        each: 2
        of: ['Two isobars, with the isentropic and actual compression and expansion, the actual ones ending at a higher entropy.']
  - prompt: Determine the mass flow rate of air, the net power, the COP and the volume flow rate at the compressor inlet.
    asks: [mdot, power, cop, volume_flow]
  - prompt: Derive the COP of the ideal cycle in terms of the pressure ratio, and evaluate it for this plant.
    asks: [ideal_cop]
    points:
      - each: 2
        of:
          - {text: The COP is the heat absorbed divided by the difference between the heat rejected and the heat absorbed., terms: [absorbed | refrigerating effect, rejected | work]}
          - {text: 'Both machines have the same isentropic temperature ratio, which gives $1/(r_p^{(\gamma - 1)/\gamma} - 1)$.', terms: [isentropic, ratio]}
    answer: |
      In the ideal cycle the heat absorbed is $c_p(T_1 - T_{4s})$ and the heat rejected is $c_p(T_{2s} - T_3)$. The net work is their difference. Both machines have the same isentropic temperature ratio $x$, so $T_{2s} = xT_1$ and $T_3 = xT_{4s}$. Hence

      $$\mathrm{COP}_\text{ideal} = \frac{T_1 - T_{4s}}{x(T_1 - T_{4s}) - (T_1 - T_{4s})} = \frac{1}{x - 1} = \frac{1}{r_p^{(\gamma - 1)/\gamma} - 1}$$
  - prompt: Why is this cycle used in aircraft in spite of its low COP?
    points:
      - of:
          - {text: Compressed air is available and the plant is light., terms: [light | weight]}
          - {text: Air is free and safe and can be supplied directly to the cabin., terms: [safe | non-toxic | leakage | directly]}
    answer: >
      Compressed air is already available from the engines and ram air serves as the coolant, so the plant is light and compact. Air
      is safe, small leaks do not matter, and it can be supplied directly to the cabin, which it also pressurises and ventilates.
solution_figure: [{use: thermo.solution_sketches.bell_coleman, for: [long]}]
solution: |
  Let 1–2 be the compression and 3–4 the expansion. For the pressure ratio $r_p$, the isentropic temperature ratio is

  $$x = r_p^{(\gamma - 1)/\gamma} = {{ r_p }}^{({{ gamma }} - 1)/{{ gamma }} } = {{ x }}$$
  ---
  The actual temperature rise in the compressor is the isentropic rise, $T_1(x - 1)$, divided by the efficiency $\eta_c$.

  $$T_2 = T_1\,\left(1 + \frac{x - 1}{\eta_c}\right) = {{ T1|num }} \times \left(1 + \frac{ {{ x }} - 1}{ {{ eta_c }} }\right) = {{ T2 }}$$
  ---
  The actual temperature drop in the expander is the isentropic drop, $T_3(1 - 1/x)$, multiplied by the efficiency $\eta_t$.

  $$T_4 = T_3\,\left(1 - \eta_t\,\left(1 - \frac{1}{x}\right)\right) = {{ T3|num }} \times \left(1 - {{ eta_t }} \times \left(1 - \frac{1}{ {{ x }} }\right)\right) = {{ T4 }}$$
  ---
  The air absorbs the load as it is heated from $T_4$ to $T_1$, so its mass flow rate is

  $$\dot m = \frac{\dot Q}{c_p\,(T_1 - T_4)} = \frac{ {{ Q|num }} }{ {{ cp|num }} \times ({{ T1|num }} - {{ T4|num }})} = {{ mdot }}$$
  ---
  The net power is the compressor power minus the expander power.

  $$P = \dot m\,c_p\,(T_2 - T_1 - (T_3 - T_4)) = {{ mdot|num }} \times {{ cp|num }} \times ({{ T2|num }} - {{ T1|num }} - ({{ T3|num }} - {{ T4|num }})) = {{ power }}$$
  ---
  The COP is the load divided by the net power.

  $$\mathrm{COP} = \frac{\dot Q}{P} = \frac{ {{ Q|num }} }{ {{ power|num }} } = {{ cop }}$$
  ---
  By the ideal-gas equation, the volume flow rate at the compressor inlet is

  $$\dot V_1 = \frac{\dot mRT_1}{p_1} = \frac{ {{ mdot|num }} \times {{ R|num }} \times {{ T1|num }} }{ {{ p1|num }} } = {{ volume_flow|to('m^3/s') }} = {{ volume_flow }}$$
  ---
  For the pressure ratio of this plant,

  $$\mathrm{COP}_\text{ideal} = \frac{1}{x - 1} = \frac{1}{ {{ x }} - 1} = {{ ideal_cop }}$$
examples:
  - source: States by integrating the isentropes, and the power as heat rejected less load.
    givens: {T1: 278 K, T3: 303 K, r_p: 3.5, eta_c: 0.85, eta_t: 0.9, Q: 15 kW}
    answers: {T2: 418.76 K, T4: 220.95 K, mdot: 0.26162 kg/s, power: 15.435 kW, cop: 0.97179,
      volume_flow: 12.524 m^3/min, ideal_cop: 2.3236}

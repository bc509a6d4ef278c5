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
let:
  x: r_p^((gamma - 1) / gamma)
  T2: {formula: T1 * (1 + (x - 1) / eta_c), unit: K}
  T4: {formula: T3 * (1 - eta_t * (1 - 1 / x)), unit: K}
  mdot: {formula: Q / (cp * (T1 - T4)), unit: kg/s}
  power: {formula: mdot * cp * (T2 - T1 - (T3 - T4)), unit: kW}
  cop: Q / power
text: A Bell–Coleman refrigerator of {{ Q }} capacity has a pressure ratio of {{ r_p }}. Air enters the compressor at {{ T1
  }} and the expander at {{ T3 }}. Their isentropic efficiencies are {{ eta_c }} and {{ eta_t }}, and the expander helps to
  drive the compressor. Take $c_p = {{ cp }}$ and $\gamma = {{ gamma }}$.
ask:
  T2:
    prompt: The temperature after compression
    unit: K
    decimals: 0
    marks: 3
  T4:
    prompt: The temperature after expansion
    unit: K
    decimals: 0
    marks: 3
  mdot:
    prompt: The air flow
    unit: kg/s
    decimals: 3
    marks: 3
    follows: Q / (cp * (T1 - T4))
  power:
    prompt: The net power input
    unit: kW
    decimals: 1
    marks: 3
    follows: mdot * cp * (T2 - T1 - (T3 - T4))
    slips:
      - value: Q / (cp * (T1 - T3 * (1 - 1 * (1 - 1 / x)))) * cp * (T1 * (1 + (x - 1) / 1) - T1 - (T3 - T3 * (1 - 1 * (1 -
          1 / x))))
        why: That is for the ideal cycle.
      - value: mdot * cp * (T2 - T1)
        why: The expander returns part of the work.
      - value: mdot * cp * (T1 * (1 + (x - 1) / 1) - T1 - (T3 - T4))
        why: The compressor's losses were left out.
      - value: power + Q
        why: That is the heat rejected.
      - value: Q / (cp * (T1 - T3 * (1 - 1 * (1 - 1 / x)))) * cp * (T2 - T1 - (T3 - T3 * (1 - 1 * (1 - 1 / x))))
        why: The expander's losses were left out.
  cop:
    prompt: The COP
    decimals: 3
    marks: 3
    follows: Q / power
parts:
  - prompt: Calculate the temperatures after compression and after expansion.
    asks: [T2, T4]
  - prompt: Determine the air flow, the net power and the COP.
    asks: [mdot, power, cop]
solution: |
  The isentropic temperature ratio is

  $$x = r_p^{(\gamma - 1)/\gamma} = {{ r_p }}^{({{ gamma }} - 1)/{{ gamma }} } = {{ x }}$$
  ---
  Losses make the compressor's air hotter than in the ideal cycle.

  $$T_2 = T_1\,\left(1 + \frac{x - 1}{\eta_c}\right) = {{ T1|num }} \times \left(1 + \frac{ {{ x }} - 1}{ {{ eta_c }} }\right) = {{ T2 }}$$
  ---
  Losses reduce the fall in temperature in the expander.

  $$T_4 = T_3\,\left(1 - \eta_t\,\left(1 - \frac{1}{x}\right)\right) = {{ T3|num }} \times \left(1 - {{ eta_t }} \times \left(1 - \frac{1}{ {{ x }} }\right)\right) = {{ T4 }}$$
  ---
  The air takes up the load as it warms from $T_4$ to $T_1$.

  $$\dot m = \frac{\dot Q}{c_p\,(T_1 - T_4)} = \frac{ {{ Q|num }} }{ {{ cp|num }} \times ({{ T1|num }} - {{ T4|num }})} = {{ mdot }}$$
  ---
  The net power is the compressor's less the expander's.

  $$P = \dot m\,c_p\,(T_2 - T_1 - (T_3 - T_4)) = {{ mdot|num }} \times {{ cp|num }} \times ({{ T2|num }} - {{ T1|num }} - ({{ T3|num }} - {{ T4|num }})) = {{ power }}$$
  ---
  The COP is the load over the net power.

  $$\mathrm{COP} = \frac{\dot Q}{P} = \frac{ {{ Q|num }} }{ {{ power|num }} } = {{ cop }}$$
examples:
  - source: States by integrating the isentropes, and the power as heat rejected less load.
    givens: {T1: 278 K, T3: 303 K, r_p: 3.5, eta_c: 0.85, eta_t: 0.9, Q: 15 kW}
    answers: {T2: 418.76 K, T4: 220.95 K, mdot: 0.26162 kg/s, power: 15.435 kW, cop: 0.97179}

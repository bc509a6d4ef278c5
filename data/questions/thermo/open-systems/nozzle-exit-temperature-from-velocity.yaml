title: Temperature drop in a nozzle from its velocities
exams: [gate, ese, rpsc]
difficulty: easy
level: direct
family: adiabatic-nozzle
givens:
  V1: {from: 100, to: 200, step: 10, unit: m/s}
  V2: {from: 380, to: 560, step: 10, unit: m/s}
  cp: 1.005 kJ/(kg·K)
let:
  drop: {formula: (V2^2 - V1^2) / (2 * cp), unit: K}
text: Air ($c_p = {{ cp }}$) is accelerated steadily from {{ V1 }} to {{ V2 }} in an insulated horizontal nozzle.
ask:
  drop:
    prompt: The fall in the temperature of the air
    unit: K
    decimals: 1
    tolerance: 2 %
    slips:
      - value: (V2^2 - (0 * V1)^2) / (2 * cp)
        why: The inlet velocity was left out.
      - value: (V2 - V1)^2 / (2 * cp)
        why: This uses $(V_2 - V_1)^2$; the gain in kinetic energy depends on $V_2^2 - V_1^2$.
      - value: 2 * drop
        why: The factor 1/2 was left out of the kinetic energy, $V^2/2$.
      - value: 1.4 * drop
        why: A flowing stream carries enthalpy, so $c_p$ applies, not $c_v$.
solution: |
  With no heat transfer or work, the fall in enthalpy equals the gain in kinetic energy, so $c_p\,\Delta T = (V_2^2 - V_1^2)/2$. With $c_p$ in J/(kg·K),

  $$\Delta T = \frac{V_2^{2} - V_1^{2} }{2\,c_p} = \frac{ {{ V2|si }}^{2} - {{ V1|si }}^{2} }{2 \times {{ cp|si }} } = {{ drop }}$$
examples:
  - source: Integration of c_p dT + V dV = 0.
    givens: {V1: 200 m/s, V2: 390 m/s}
    answers: {drop: 55.771 K}

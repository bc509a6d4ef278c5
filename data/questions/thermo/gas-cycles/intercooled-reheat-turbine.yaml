title: Gas turbine with intercooling and reheat
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  T1: {from: 290, to: 310, step: 5, unit: K}
  T5: {from: 1100, to: 1400, step: 50, unit: K}
  r_p: {from: 8, to: 16, step: 1}
  cp: 1.005 kJ/(kg·K)
  gamma: 1.4
let:
  x: r_p^((gamma - 1) / (2 * gamma))
  w_c: {formula: 2 * cp * T1 * (x - 1), unit: kJ/kg}
  w_t: {formula: 2 * cp * T5 * (1 - 1 / x), unit: kJ/kg}
  heat: {formula: cp * (T5 - T1 * x) + w_t / 2, unit: kJ/kg}
  efficiency: {formula: (w_t - w_c) / heat, unit: '%'}
text: The ideal gas-turbine cycle shown has an overall pressure ratio of {{ r_p }} and no regenerator. Both compressor stages
  take in air at {{ T1 }}, both turbine stages take it in at {{ T5 }}, and all four have the same pressure ratio. Take $c_p
  = {{ cp }}$ and $\gamma = {{ gamma }}$.
figure: thermo.cycle_charts.intercooled_reheat
ask:
  w_c:
    prompt: The compressor work
    unit: kJ/kg
    decimals: 0
    marks: 3
  w_t:
    prompt: The turbine work
    unit: kJ/kg
    decimals: 0
    marks: 3
  heat:
    prompt: The heat supplied
    unit: kJ/kg
    decimals: 0
    marks: 3
    follows: cp * (T5 - T1 * x) + w_t / 2
  efficiency:
    prompt: The thermal efficiency
    unit: '%'
    decimals: 1
    within: [0, 100]
    marks: 3
    follows: (w_t - w_c) / heat
    slips:
      - value: (w_t - w_c) / (cp * (T5 - T1 * x))
        why: The reheater's heat was left out.
      - value: w_t / heat
        why: The compressor work must be subtracted.
      - value: 1 - 1 / x^2
        why: That is the simple cycle's efficiency.
      - value: (w_t / 2 - w_c) / heat
        why: There are two turbine stages.
      - value: 1 - 1 / x
        why: That is a simple cycle with the pressure ratio of one stage.
parts:
  - prompt: Calculate the compressor work and the turbine work per kilogram of air.
    asks: [w_c, w_t]
  - prompt: Determine the heat supplied and the thermal efficiency.
    asks: [heat, efficiency]
solution: |
  Each stage has the pressure ratio $\sqrt{r_p}$, and so the temperature ratio

  $$x = r_p^{(\gamma - 1)/(2\,\gamma)} = {{ r_p }}^{({{ gamma }} - 1)/(2 \times {{ gamma }})} = {{ x }}$$
  ---
  The two compressor stages take equal work.

  $$w_c = 2\,c_p\,T_1\,(x - 1) = 2 \times {{ cp|num }} \times {{ T1|num }} \times ({{ x }} - 1) = {{ w_c }}$$
  ---
  The two turbine stages give equal work.

  $$w_t = 2\,c_p\,T_5\,\left(1 - \frac{1}{x}\right) = 2 \times {{ cp|num }} \times {{ T5|num }} \times \left(1 - \frac{1}{ {{ x }} }\right) = {{ w_t }}$$
  ---
  Heat is supplied along 4–5 and in the reheater, which restores the work of one stage.

  $$q = c_p\,(T_5 - T_1\,x) + \frac{w_t}{2} = {{ cp|num }} \times ({{ T5|num }} - {{ T1|num }} \times {{ x }}) + \frac{ {{ w_t|num }} }{2} = {{ heat }}$$
  ---
  The efficiency is the net work over the heat supplied.

  $$\eta = \frac{w_t - w_c}{q} = \frac{ {{ w_t|num }} - {{ w_c|num }} }{ {{ heat|num }} } = {{ efficiency }}$$
examples:
  - source: States by integrating the isentropes, and the efficiency from the heat rejected.
    givens: {T1: 300 K, T5: 1350 K, r_p: 14}
    answers: {w_c: 276.12 kJ/kg, w_t: 852.28 kJ/kg, heat: 1343.3 kJ/kg, efficiency: 42.89 %}

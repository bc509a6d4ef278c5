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
  effectiveness: 0.75
let:
  x: r_p^((gamma - 1) / (2 * gamma))
  w_c: {formula: 2 * cp * T1 * (x - 1), unit: kJ/kg}
  w_t: {formula: 2 * cp * T5 * (1 - 1 / x), unit: kJ/kg}
  heat: {formula: cp * (T5 - T1 * x) + w_t / 2, unit: kJ/kg}
  efficiency: {formula: (w_t - w_c) / heat, unit: '%'}
  simple_work: {formula: cp * (T5 * (1 - 1 / x^2) - T1 * (x^2 - 1)), unit: kJ/kg}
  simple_efficiency: {formula: 1 - 1 / x^2, unit: '%'}
  recovered: {formula: effectiveness * cp * (T5 / x - T1 * x), unit: kJ/kg}
  regenerative_efficiency: {formula: (w_t - w_c) / (heat - recovered), unit: '%'}
text: 'The ideal gas-turbine cycle shown, with intercooling and reheat, has an overall pressure ratio of {{ r_p }} and no regenerator. Both compressor stages take in air at {{ T1 }}, the inlet temperature of both turbine stages is {{ T5 }}, and all four stages have the same pressure ratio. Take $c_p = {{ cp }}$ and $\gamma = {{ gamma }}$.'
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
    marks: 2
  heat:
    prompt: The heat supplied
    unit: kJ/kg
    decimals: 0
    marks: 2
    follows: cp * (T5 - T1 * x) + w_t / 2
  efficiency:
    prompt: The thermal efficiency
    unit: '%'
    decimals: 1
    within: [0, 100]
    marks: 1
    follows: (w_t - w_c) / heat
    slips:
      - value: (w_t - w_c) / (cp * (T5 - T1 * x))
        why: The heat supplied in the reheater was left out.
      - value: w_t / heat
        why: This uses the turbine work alone; the compressor work must be subtracted.
      - value: 1 - 1 / x^2
        why: 'That is the efficiency of the simple cycle with the same overall pressure ratio, without intercooling or reheat.'
      - value: (w_t / 2 - w_c) / heat
        why: This counts the work of only one of the two turbine stages.
      - value: 1 - 1 / x
        why: That is the efficiency of a simple cycle with the pressure ratio of one stage.
  simple_work:
    prompt: The net work of the simple cycle
    unit: kJ/kg
    decimals: 0
    marks: 2
  simple_efficiency:
    prompt: The thermal efficiency of the simple cycle
    unit: '%'
    decimals: 1
    within: [0, 100]
    marks: 2
    follows: simple_work / (cp * (T5 - x^2 * T1))
  regenerative_efficiency:
    prompt: The thermal efficiency with the regenerator
    unit: '%'
    decimals: 1
    within: [0, 100]
    marks: 4
    follows: (w_t - w_c) / (heat - recovered)
parts:
  - prompt: Calculate the compressor work, the turbine work and the heat supplied per kilogram of air, and the thermal efficiency.
    asks: [w_c, w_t, heat, efficiency]
  - prompt: Determine the net work per kilogram and the thermal efficiency of a simple Brayton cycle with the same overall pressure ratio and extreme temperatures.
    asks: [simple_work, simple_efficiency]
  - prompt: What does the efficiency of the cycle shown become if a regenerator of effectiveness {{ effectiveness }} is added?
    asks: [regenerative_efficiency]
  - prompt: Explain the effects of intercooling and reheating on the net work and on the efficiency, with and without the regenerator.
    points:
      - of:
          - {text: Intercooling reduces the compressor work., terms: [compressor work | work of compression]}
          - {text: Reheating increases the turbine work., terms: [turbine work | work of expansion]}
          - {text: 'The extra heat is supplied at a lower mean temperature, so the efficiency falls.', terms: [extra heat | more heat | additional heat | mean temperature]}
          - {text: 'The hotter exhaust and cooler compressed air let a regenerator recover much heat.', terms: [exhaust, recover | recovers | preheat]}
    answer: >
      The work of a stage is proportional to its inlet temperature. Intercooling therefore reduces the compressor work
      and reheating increases the turbine work, so the net work rises. But extra heat is needed, both in the reheater and
      to make up for the cooler air leaving the compressor. Each addition is equivalent to a small Brayton cycle of lower
      pressure ratio, so without a regenerator the efficiency falls. The exhaust is now hotter and the compressed air
      cooler, so a regenerator can recover much heat. The fuel then heats the air only at high temperature, and the
      efficiency rises well above that of the same cycle without a regenerator. Whether it also exceeds that of the
      simple cycle depends on the effectiveness and the pressure ratio.
solution: |
  With an overall pressure ratio $r_p$, each stage has the pressure ratio $\sqrt{r_p}$, and so the isentropic temperature ratio

  $$x = r_p^{(\gamma - 1)/(2\,\gamma)} = {{ r_p }}^{({{ gamma }} - 1)/(2 \times {{ gamma }})} = {{ x }}$$
  ---
  Each of the two compressor stages raises the temperature from $T_1$ to $xT_1$:

  $$w_c = 2\,c_p\,T_1\,(x - 1) = 2 \times {{ cp|num }} \times {{ T1|num }} \times ({{ x }} - 1) = {{ w_c }}$$
  ---
  In each of the two turbine stages the temperature falls from $T_5$ to $T_5/x$:

  $$w_t = 2\,c_p\,T_5\,\left(1 - \frac{1}{x}\right) = 2 \times {{ cp|num }} \times {{ T5|num }} \times \left(1 - \frac{1}{ {{ x }} }\right) = {{ w_t }}$$
  ---
  The combustion chamber (4–5) heats the air from $xT_1$ to $T_5$. The reheater heats it from $T_5/x$ back to $T_5$, which needs heat equal to the work of one turbine stage:

  $$q = c_p\,(T_5 - T_1\,x) + \frac{w_t}{2} = {{ cp|num }} \times ({{ T5|num }} - {{ T1|num }} \times {{ x }}) + \frac{ {{ w_t|num }} }{2} = {{ heat }}$$
  ---
  The efficiency is the net work over the heat supplied.

  $$\eta = \frac{w_t - w_c}{q} = \frac{ {{ w_t|num }} - {{ w_c|num }} }{ {{ heat|num }} } = {{ efficiency }}$$
  ---
  In the simple cycle, compression and expansion each have the temperature ratio $x^2$, so the net work is

  $$w_0 = c_p\left[T_5\left(1 - \frac{1}{x^2}\right) - T_1(x^2 - 1)\right] = {{ cp|num }} \times \left[{{ T5|num }}\left(1 - \frac{1}{ {{ x }}^2}\right) - {{ T1|num }}\,({{ x }}^2 - 1)\right] = {{ simple_work }}$$
  ---
  The air is heated from $x^2T_1$ to $T_5$, so the efficiency is

  $$\eta_0 = \frac{w_0}{c_p(T_5 - x^2T_1)} = \frac{ {{ simple_work|num }} }{ {{ cp|num }} \times ({{ T5|num }} - {{ x }}^2 \times {{ T1|num }})} = {{ simple_efficiency }}$$
  ---
  The exhaust leaves at $T_5/x$ and the compressed air at $xT_1$. A regenerator of effectiveness $\varepsilon$ transfers the heat

  $$q_r = \varepsilon\,c_p\left(\frac{T_5}{x} - xT_1\right) = {{ effectiveness }} \times {{ cp|num }} \times \left(\frac{ {{ T5|num }} }{ {{ x }} } - {{ x }} \times {{ T1|num }}\right) = {{ recovered }}$$

  The heat supplied falls by this amount, and the net work is unchanged:

  $$\eta_r = \frac{w_t - w_c}{q - q_r} = \frac{ {{ w_t|num }} - {{ w_c|num }} }{ {{ heat|num }} - {{ recovered|num }} } = {{ regenerative_efficiency }}$$
examples:
  - source: States by integrating the isentropes, and the efficiency from the heat rejected.
    givens: {T1: 300 K, T5: 1350 K, r_p: 14}
    answers: {w_c: 276.12 kJ/kg, w_t: 852.28 kJ/kg, heat: 1343.3 kJ/kg, efficiency: 42.89 %,
      simple_work: 379.09 kJ/kg, simple_efficiency: 52.953 %, regenerative_efficiency: 59.091 %}

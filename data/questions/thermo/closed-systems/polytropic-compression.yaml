title: Work and heat in a polytropic compression
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: polytropic-compression
givens:
  start_pressure: {of: [100, 110, 120, 150], unit: kPa}
  start_volume: {from: 0.2, to: 0.6, step: 0.05, unit: m^3}
  start_temperature: {from: 290, to: 320, step: 10, unit: K}
  end_pressure: {from: 600, to: 1200, step: 100, unit: kPa}
  exponent: {of: [1.15, 1.22, 1.25, 1.3], exact: true}
  gas_constant: 0.287 kJ/(kg·K)
  cv: 0.718 kJ/(kg·K)
solver: thermo.closed_systems.polytropic_compression
let:
  end_volume: {formula: start_volume * (start_pressure / end_pressure)^(1 / exponent), unit: m^3}
  entropy_fall: {formula: mass * (gas_constant * ln(start_volume / end_volume) - cv * ln(end_temperature / start_temperature)), unit: kJ/K}
text: >
  A piston–cylinder device contains {{ start_volume }} of air at {{ start_pressure }} [[end_temperature,
  energy_rise, heat_rejected, entropy_fall: and {{ start_temperature }}]]. The air is compressed quasi-statically to
  {{ end_pressure }} according to $pV^{ {{ exponent }} } = \text{constant}$. [[end_temperature, energy_rise,
  heat_rejected, entropy_fall: Treat it as an ideal gas with $R = {{ gas_constant }}$ and $c_v = {{ cv }}$.]]
ask:
  end_temperature:
    prompt: The temperature at the end of compression
    unit: K
    decimals: 0
    tolerance: 1 %
    marks: 2
  work_input:
    prompt: The work done on the air
    unit: kJ
    decimals: 1
    marks: 3
    follows: start_pressure * start_volume * (end_temperature / start_temperature - 1) / (exponent - 1)
    slips:
      - value: exponent * work_input
        why: The factor $n/(n - 1)$ belongs to steady flow; for a closed system it is $1/(n - 1)$.
      - value: energy_rise
        why: 'This divides by $\gamma - 1$, which gives the rise in internal energy; the work needs $n - 1$.'
      - value: start_pressure * (start_volume - end_volume)
        why: The pressure does not stay at its initial value during the compression.
      - value: (start_pressure + end_pressure) / 2 * (start_volume - end_volume)
        why: The path is a curve on the $p$–$V$ diagram, so the area under it is not a trapezium.
  energy_rise:
    prompt: The increase in the internal energy of the air
    unit: kJ
    decimals: 1
    marks: 2
    follows: start_pressure * start_volume / (gas_constant * start_temperature) * cv * (end_temperature - start_temperature)
  heat_rejected:
    prompt: The heat rejected by the air
    unit: kJ
    marks: 2
    follows: work_input - energy_rise
    slips:
      - value: work_input
        why: Heat equals work only if the temperature is constant; here the internal energy rises.
      - value: work_input + energy_rise
        why: 'The rise in internal energy must be subtracted from the work input, not added to it.'
      - value: exponent * work_input - energy_rise
        why: The boundary work has the factor $1/(n - 1)$, not the $n/(n - 1)$ of steady flow.
      - value: abs(work_input - energy_rise * (cv + gas_constant) / cv)
        why: The change of internal energy is found with $c_v$, not $c_p$.
  entropy_fall:
    prompt: The decrease in the entropy of the air
    unit: kJ/K
    decimals: 4
    tolerance: 3 %
    marks: 3
    follows: mass * (gas_constant * ln(start_volume / end_volume) - cv * ln(end_temperature / start_temperature))
parts:
  - prompt: Sketch the process on the $p$–$V$ diagram. Derive an expression for the work done on the air, and show that the heat rejected is $(\gamma - n)/(\gamma - 1)$ times this work.
    points:
      - {sketch: true, each: 2, of: ['A curve that rises ever more steeply as the volume falls, with the end states marked.']}
      - each: 1
        of:
          - {text: 'The work done on the gas is the integral $-\int p\,dV$, with $p = C/V^n$.', terms: [integral | integrating | integrate | area under]}
          - {text: 'Substituting $C = p_1V_1^n = p_2V_2^n$ gives $W = (p_2V_2 - p_1V_1)/(n - 1)$.', terms: [substituting | substitute | limits | end states]}
          - {text: 'The internal energy rises by $mR(T_2 - T_1)/(\gamma - 1)$.', terms: [internal energy]}
          - {text: 'By the first law, the heat rejected is $W - \Delta U$.', terms: [first law | energy balance]}
    answer: |
      The work done on the gas is the integral of $-p\,dV$, the hatched area in the figure. With $p = C/V^n$,

      $$W = -\int_{V_1}^{V_2} \frac{C}{V^n}\,dV = \frac{C\,V_2^{1-n} - C\,V_1^{1-n} }{n - 1}$$

      Substituting $C = p_2V_2^n$ in the first term and $C = p_1V_1^n$ in the second, and using $pV = mRT$,

      $$W = \frac{p_2V_2 - p_1V_1}{n - 1} = \frac{mR(T_2 - T_1)}{n - 1}$$

      Since $c_v = R/(\gamma - 1)$, the internal energy rises by

      $$\Delta U = \frac{mR(T_2 - T_1)}{\gamma - 1} = \frac{n - 1}{\gamma - 1}\,W$$

      By the first law, the heat rejected is

      $$Q = W - \Delta U = \left(1 - \frac{n - 1}{\gamma - 1}\right)W = \frac{\gamma - n}{\gamma - 1}\,W$$
  - prompt: Calculate the final temperature, the work done on the air, the change in its internal energy and the heat rejected.
    asks: [end_temperature, work_input, energy_rise, heat_rejected]
  - prompt: Show that the entropy of the air decreases, and determine the decrease.
    asks: [entropy_fall]
  - prompt: Explain why this decrease does not violate the second law.
    points:
      - of:
          - {text: The air is not isolated; entropy leaves it with the heat rejected., terms: [heat, rejected | rejects | leaves | isolated]}
          - {text: The surroundings gain at least as much entropy., terms: [surroundings | universe]}
    answer: >
      The second law forbids a decrease in the entropy of an isolated system only. The air rejects heat, and entropy
      leaves with that heat. The surroundings receive it at a temperature no higher than that of the air, so they gain
      at least as much entropy as the air loses, and the total does not decrease.
solution: |
  For an ideal gas that follows $pV^n = \text{constant}$, the final temperature is

  $$T_2 = T_1 \left(\frac{p_2}{p_1}\right)^{(n-1)/n} = {{ start_temperature|num }} \left(\frac{ {{ end_pressure|num }} }{ {{ start_pressure|num }} }\right)^{({{ exponent }} - 1)/{{ exponent }} } = {{ end_temperature }}$$
  ---
  Since $p_1 V_1^n = p_2 V_2^n$, the final volume is

  $$V_2 = V_1\left(\frac{p_1}{p_2}\right)^{1/n} = {{ start_volume|num }} \left(\frac{ {{ start_pressure|num }} }{ {{ end_pressure|num }} }\right)^{1/{{ exponent }} } = {{ end_volume }}$$
  ---
  The work done on the air is the area under the path on the $p$–$V$ diagram:

  $$W = \frac{p_2 V_2 - p_1 V_1}{n - 1} = \frac{ {{ end_pressure|num }} \times {{ end_volume|num }} - {{ start_pressure|num }} \times {{ start_volume|num }} }{ {{ exponent }} - 1} = {{ work_input }}$$
  ---
  The gas law gives the mass of air:

  $$m = \frac{p_1 V_1}{R T_1} = \frac{ {{ start_pressure|num }} \times {{ start_volume|num }} }{ {{ gas_constant|num }} \times {{ start_temperature|num }} } = {{ mass }}$$
  ---
  The internal energy of an ideal gas depends on its temperature alone:

  $$\Delta U = m c_v (T_2 - T_1) = {{ mass|num }} \times {{ cv|num }} \times ({{ end_temperature|num }} - {{ start_temperature|num }}) = {{ energy_rise }}$$
  ---
  By the first law, the part of the work input that is not stored as internal energy is rejected as heat:

  $$Q = W - \Delta U = {{ work_input|num }} - {{ energy_rise|num }} = {{ heat_rejected }}$$
  ---
  From $T\,ds = c_v\,dT + p\,dv$, the change is $\Delta S = m[c_v\ln(T_2/T_1) + R\ln(V_2/V_1)]$. The fall in volume outweighs the rise in temperature, so $\Delta S$ is negative, and the decrease is

  $$-\Delta S = {{ mass|num }} \times \left({{ gas_constant|num }}\ln\frac{ {{ start_volume|num }} }{ {{ end_volume|num }} } - {{ cv|num }}\ln\frac{ {{ end_temperature|num }} }{ {{ start_temperature|num }} }\right) = {{ entropy_fall }}$$
solution_figure: thermo.closed_systems.polytropic_compression
examples:
  - source: 'The integrals of p dV and δQ/T by scipy''s quad, with the end state from the gas law.'
    givens: {start_pressure: 100 kPa, start_volume: 0.4 m^3, start_temperature: 300 K, end_pressure: 800 kPa, exponent: 1.25}
    answers: {end_temperature: 454.71 K, work_input: 82.515 kJ, energy_rise: 51.608 kJ, heat_rejected: 30.907 kJ, entropy_fall: 0.083081 kJ/K}

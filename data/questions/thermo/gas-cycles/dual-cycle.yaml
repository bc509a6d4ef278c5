title: Heat supplied and efficiency of a dual cycle
exams: [gate, ese, rpsc]
difficulty: hard
level: multi-step
givens:
  compression_ratio: {from: 12, to: 17, step: 1}
  pressure_ratio: {from: 1.3, to: 1.7, step: 0.1}
  cutoff_ratio: {from: 1.4, to: 1.9, step: 0.1}
  start_temperature: {from: 290, to: 320, step: 5, unit: K}
  cv: 0.718 kJ/(kg·K)
  gamma: 1.4
  start_pressure: 100 kPa
solver: thermo.dual_cycle.dual
require: [peak_temperature < 2400 K]
let:
  swept: {formula: (gamma - 1) * cv * start_temperature / start_pressure * (1 - 1 / compression_ratio), unit: m^3/kg}
  mean_pressure: {formula: efficiency * heat_supplied / swept, unit: kPa}
  otto_efficiency: {formula: 1 - compression_ratio^(1 - gamma), unit: '%'}
  diesel_cutoff: 1 + heat_supplied / (gamma * cv * t2)
  diesel_efficiency: {formula: 1 - cv * start_temperature * (diesel_cutoff^gamma - 1) / heat_supplied, unit: '%'}
text: >
  Air at {{ start_temperature }} is compressed through a volume ratio of {{ compression_ratio }} in an air-standard
  dual cycle. Heat is then added at constant volume until the pressure is {{ pressure_ratio }} times that at the end
  of compression, and after that at constant pressure, with a cut-off ratio of {{ cutoff_ratio }}. Take $c_v = {{ cv
  }}$ and $\gamma = {{ gamma }}$. [[mean_pressure: The pressure at the beginning of compression is {{ start_pressure
  }}.]]
ask:
  peak_temperature:
    prompt: The maximum temperature in the cycle
    unit: K
    decimals: 0
    tolerance: 1 %
    marks: 3
  heat_supplied:
    prompt: The total heat supplied per kilogram of air
    unit: kJ/kg
    decimals: 0
    marks: 2
    follows: cv * peak_temperature * ((1 - 1 / pressure_ratio) / cutoff_ratio + gamma * (1 - 1 / cutoff_ratio))
    slips:
      - value: cv * (peak_temperature - t2)
        why: The second part of the heat is added at constant pressure, so it takes $c_p$, not $c_v$.
      - value: gamma * cv * (peak_temperature - t2)
        why: The first part of the heat is added at constant volume, so it takes $c_v$, not $c_p$.
      - value: gamma * cv * (peak_temperature - t3)
        why: That leaves out the heat added at constant volume.
      - value: cv * (t3 - start_temperature + gamma * (peak_temperature - t3))
        why: Heating starts at the end of compression, not at the initial temperature.
  efficiency:
    prompt: The thermal efficiency of the cycle
    # Just above the Carnot efficiency, so that it can still be an option.
    options_between: ['0', 1.01 - start_temperature / peak_temperature]
    unit: '%'
    decimals: 1
    tolerance: 0.5
    within: [0, 100]
    marks: 3
    follows: 1 - cv * (peak_temperature * (cutoff_ratio / compression_ratio)^(gamma - 1) - start_temperature) / heat_supplied
    slips:
      - value: 1 - compression_ratio^(1 - gamma)
        why: That is the Otto efficiency; the heat added at constant pressure lowers it.
      - value: 1 - start_temperature / peak_temperature
        why: That is the Carnot efficiency between the extreme temperatures.
      - value: 1 - gamma * heat_rejected / heat_supplied
        why: Heat is rejected at constant volume, so it takes $c_v$, not $c_p$.
      - value: 1 - (t5 - start_temperature) / (peak_temperature - t2)
        why: The heat added at constant pressure takes $c_p$, so the specific heats do not cancel.
      - value: 1 - efficiency
        why: That is the fraction of the heat supplied that is rejected.
  mean_pressure:
    prompt: The mean effective pressure
    unit: kPa
    decimals: 0
    marks: 3
    follows: efficiency * heat_supplied / swept
  otto_efficiency:
    prompt: The efficiency of the Otto cycle
    unit: '%'
    decimals: 1
    tolerance: 0.5
    within: [0, 100]
    marks: 1
  diesel_efficiency:
    prompt: The efficiency of the Diesel cycle
    unit: '%'
    decimals: 1
    tolerance: 0.5
    within: [0, 100]
    marks: 4
    follows: 1 - cv * start_temperature * (diesel_cutoff^gamma - 1) / heat_supplied
parts:
  - prompt: Sketch the cycle on the $p$–$v$ diagram.
    points:
      - each: 2
        sketch: true
        of:
          - 'Two isentropic curves, heat addition at constant volume and then at constant pressure, and heat rejection at constant volume.'
    answer: >
      In the figure, 1–2 is isentropic compression. Heat is added at constant volume in 2–3 and at constant pressure
      in 3–4. Then 4–5 is isentropic expansion, and 5–1 heat rejection at constant volume.
  - prompt: Calculate the maximum temperature, the heat supplied per kilogram of air, the thermal efficiency and the mean effective pressure.
    asks: [peak_temperature, heat_supplied, efficiency, mean_pressure]
  - prompt: Determine the efficiencies of Otto and Diesel cycles with the same initial state, compression ratio and heat input.
    asks: [otto_efficiency, diesel_efficiency]
  - prompt: Explain the order of the three efficiencies.
    points:
      - each: 2
        of:
          - {text: 'Heat added at constant pressure is followed by less expansion, so the dual cycle lies between the other two.', terms: [between | intermediate | lower than Otto | less than Otto, expansion | rejected]}
    answer: >
      Heat added at constant pressure is added later in the stroke and is followed by less expansion, so more of it
      is rejected. The Otto cycle adds none of its heat in this way and is the most efficient. The Diesel cycle adds
      all of it at constant pressure and is the least efficient, and the dual cycle lies between them.
solution: |
  Compression through the volume ratio $r$ is isentropic. Then $T$ rises in proportion to $p$ at constant volume, and to $v$ at constant pressure:

  $$T_2 = T_1 r^{\gamma - 1} = {{ start_temperature|num }} \times {{ compression_ratio }}^{0.4} = {{ t2 }}$$

  $$T_3 = \frac{p_3}{p_2}\,T_2 = {{ pressure_ratio }} \times {{ t2|num }} = {{ t3 }}, \qquad T_4 = \frac{v_4}{v_3}\,T_3 = {{ cutoff_ratio }} \times {{ t3|num }} = {{ peak_temperature }}$$
  ---
  Heat is supplied with $c_v$ in 2–3 and with $c_p = \gamma c_v$ in 3–4, so $q_{in} = c_v[(T_3 - T_2) + \gamma(T_4 - T_3)]$:

  $$q_{in} = {{ cv|num }} \times [({{ t3|num }} - {{ t2|num }}) + {{ gamma }} \times ({{ peak_temperature|num }} - {{ t3|num }})] = {{ heat_supplied }}$$
  ---
  The air expands isentropically to its initial volume, and rejects heat there. With the cut-off ratio $\rho$,

  $$T_5 = T_4\left(\frac{\rho}{r}\right)^{\gamma - 1} = {{ peak_temperature|num }} \left(\frac{ {{ cutoff_ratio }} }{ {{ compression_ratio }} }\right)^{0.4} = {{ t5 }}$$

  $$q_{out} = c_v(T_5 - T_1) = {{ cv|num }} \times ({{ t5|num }} - {{ start_temperature|num }}) = {{ heat_rejected }}$$
  ---
  The net work is the heat supplied less the heat rejected, so

  $$\eta = 1 - \frac{q_{out} }{q_{in} } = 1 - \frac{ {{ heat_rejected|num }} }{ {{ heat_supplied|num }} } = {{ efficiency }}$$
  ---
  With $R = (\gamma - 1)c_v$, the swept volume per kilogram is

  $$v_1 - v_2 = \frac{RT_1}{p_1}\left(1 - \frac{1}{r}\right) = \frac{0.4 \times {{ cv|num }} \times {{ start_temperature|num }} }{ {{ start_pressure|num }} }\left(1 - \frac{1}{ {{ compression_ratio }} }\right) = {{ swept }}$$

  The mean effective pressure is the net work divided by the swept volume:

  $$p_m = \frac{\eta\,q_{in} }{v_1 - v_2} = \frac{ {{ efficiency|si }} \times {{ heat_supplied|num }} }{ {{ swept|num }} } = {{ mean_pressure }}$$
  ---
  The efficiency of the Otto cycle depends only on the compression ratio:

  $$\eta_O = 1 - \frac{1}{r^{\gamma - 1} } = 1 - \frac{1}{ {{ compression_ratio }}^{0.4} } = {{ otto_efficiency }}$$
  ---
  In the Diesel cycle all the heat is added at constant pressure, starting from $T_2$, so the cut-off ratio is

  $$\rho_D = 1 + \frac{q_{in} }{\gamma c_vT_2} = 1 + \frac{ {{ heat_supplied|num }} }{ {{ gamma }} \times {{ cv|num }} \times {{ t2|num }} } = {{ diesel_cutoff }}$$

  Isentropic expansion ends at $\rho_DT_2(\rho_D/r)^{\gamma - 1} = T_1\rho_D^\gamma$, and heat is then rejected at constant volume:

  $$\eta_D = 1 - \frac{c_vT_1(\rho_D^\gamma - 1)}{q_{in} } = 1 - \frac{ {{ cv|num }} \times {{ start_temperature|num }} \times ({{ diesel_cutoff }}^{1.4} - 1)}{ {{ heat_supplied|num }} } = {{ diesel_efficiency }}$$
solution_figure: thermo.dual_cycle.dual
examples:
  - source: 'The area of the p–v loop by scipy''s quad, with the heat added found from the pressures and volumes; the Otto and Diesel loops likewise, matched in heat by root finding.'
    givens: {compression_ratio: 15, pressure_ratio: 1.5, cutoff_ratio: 1.6, start_temperature: 300 K}
    answers: {peak_temperature: 2127.0 K, heat_supplied: 1119.7 kJ/kg, efficiency: 63.526 %,
      mean_pressure: 884.72 kPa, otto_efficiency: 66.150 %, diesel_efficiency: 59.111 %}

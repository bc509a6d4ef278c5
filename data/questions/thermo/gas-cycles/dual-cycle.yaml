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
solver: thermo.dual_cycle.dual
require: [peak_temperature < 2400 K]
text: >
  Air at {{ start_temperature }} is compressed through a volume ratio of {{ compression_ratio }} in an
  air-standard dual cycle. Heat is then added at constant volume until the pressure is
  {{ pressure_ratio }} times that at the end of compression, and after that at constant pressure, with a
  cut-off ratio of {{ cutoff_ratio }}. Take $c_v = {{ cv }}$ and $\gamma = {{ gamma }}$.
ask:
  peak_temperature:
    prompt: The maximum temperature in the cycle
    unit: K
    decimals: 0
    tolerance: 1 %
    marks: 4
  heat_supplied:
    prompt: The total heat supplied per kilogram of air
    unit: kJ/kg
    decimals: 0
    marks: 4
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
    marks: 4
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
        why: That is the share of the heat supplied that is rejected.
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
  - prompt: Calculate the maximum temperature and the heat supplied per kilogram of air.
    asks: [peak_temperature, heat_supplied]
  - prompt: Determine the thermal efficiency, and compare it with those of Otto and Diesel cycles of the same compression ratio and heat input.
    asks: [efficiency]
    points:
      - each: 2
        of:
          - {text: 'The dual cycle lies between the two, with the Otto cycle the most efficient.', terms: [between | intermediate | lower than Otto | less than Otto]}
    answer: >
      Heat added at constant pressure is added later in the stroke and is followed by less expansion, so more of it is
      rejected. The Otto cycle is therefore the most efficient, the Diesel cycle the least, and the dual cycle lies
      between them.
solution: |
  Compression is isentropic. Then $T$ rises in proportion to $p$ at constant volume, and to $v$ at constant pressure:

  $$T_2 = T_1 r^{\gamma - 1} = {{ start_temperature|num }} \times {{ compression_ratio }}^{0.4} = {{ t2 }}$$

  $$T_3 = {{ pressure_ratio }}\,T_2 = {{ t3 }}, \qquad T_4 = {{ cutoff_ratio }}\,T_3 = {{ peak_temperature }}$$
  ---
  The heat supplied is $q_{in} = c_v[(T_3 - T_2) + \gamma(T_4 - T_3)]$:

  $$q_{in} = {{ cv|num }} \times [({{ t3|num }} - {{ t2|num }}) + {{ gamma }} \times ({{ peak_temperature|num }} - {{ t3|num }})] = {{ heat_supplied }}$$
  ---
  The air expands isentropically to its initial volume, and rejects heat there. With the cut-off ratio $\rho$,

  $$T_5 = T_4\left(\frac{\rho}{r}\right)^{\gamma - 1} = {{ peak_temperature|num }} \left(\frac{ {{ cutoff_ratio }} }{ {{ compression_ratio }} }\right)^{0.4} = {{ t5 }}$$

  $$q_{out} = c_v(T_5 - T_1) = {{ cv|num }} \times ({{ t5|num }} - {{ start_temperature|num }}) = {{ heat_rejected }}$$
  ---
  The net work is the heat supplied less the heat rejected, so

  $$\eta = 1 - \frac{q_{out} }{q_{in} } = 1 - \frac{ {{ heat_rejected|num }} }{ {{ heat_supplied|num }} } = {{ efficiency }}$$
solution_figure: thermo.dual_cycle.dual
examples:
  - source: The area of the p–v loop by scipy's quad, with the heat added found from the pressures and volumes.
    givens: {compression_ratio: 15, pressure_ratio: 1.5, cutoff_ratio: 1.6, start_temperature: 300 K}
    answers: {peak_temperature: 2127.0 K, heat_supplied: 1119.7 kJ/kg, efficiency: 63.526 %}

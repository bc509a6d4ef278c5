title: Efficiency and mean pressure of a Diesel cycle
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: diesel-cycle
givens:
  compression_ratio: {from: 14, to: 20, step: 1}
  cutoff: {from: 5, to: 10, step: 1, unit: '%'}
  start_pressure: {of: [95, 98, 100], unit: kPa}
  start_temperature: {from: 290, to: 320, step: 5, unit: K}
  cp: 1.005 kJ/(kg·K)
  gamma: 1.4
  gas_constant: 0.287 kJ/(kg·K)
solver: thermo.gas_cycles.diesel
require: [peak_temperature < 2400 K]
let:
  peak_pressure: {formula: start_pressure * compression_ratio^gamma, unit: kPa}
  release_pressure: {formula: start_pressure * cutoff_ratio^gamma, unit: kPa}
text: >
  An air-standard Diesel cycle has a compression ratio of {{ compression_ratio }}, and cut-off occurs at {{ cutoff
  }} of the stroke. [[peak_temperature, heat_supplied, mean_pressure, peak_pressure, release_pressure,
  expanded_temperature: Compression begins at {{ start_pressure }} and {{ start_temperature }}.]] For air,
  [[peak_temperature, heat_supplied, mean_pressure: $c_p = {{ cp }}$, $R = {{ gas_constant }}$ and]] $\gamma = {{
  gamma }}$.
ask:
  cutoff_ratio:
    prompt: The cut-off ratio
    marks: 2
    decimals: 2
  peak_temperature:
    prompt: The maximum temperature in the cycle
    unit: K
    decimals: 0
    tolerance: 1 %
    marks: 2
    follows: start_temperature * compression_ratio^(gamma - 1) * cutoff_ratio
  heat_supplied:
    prompt: The heat supplied per kilogram of air
    marks: 2
    unit: kJ/kg
    decimals: 0
    follows: cp * peak_temperature * (1 - 1 / cutoff_ratio)
  peak_pressure:
    prompt: The maximum pressure in the cycle
    unit: kPa
    decimals: 0
    marks: 2
  expanded_temperature:
    prompt: The temperature at the end of expansion
    unit: K
    decimals: 0
    tolerance: 1 %
    marks: 2
    follows: start_temperature * cutoff_ratio^gamma
  release_pressure:
    prompt: The pressure at the end of expansion
    unit: kPa
    decimals: 0
    marks: 1
    follows: start_pressure * expanded_temperature / start_temperature
  efficiency:
    prompt: The thermal efficiency of the cycle
    unit: '%'
    decimals: 1
    tolerance: 0.5
    within: [0, 100]
    options_between: [0, 1.01 - start_temperature / peak_temperature]
    marks: 3
    follows: 1 - (cutoff_ratio^gamma - 1) / (gamma * (cutoff_ratio - 1) * compression_ratio^(gamma - 1))
    slips:
      - value: 1 - compression_ratio^(1 - gamma)
        why: That is the Otto efficiency; adding heat at constant pressure lowers it.
      - value: 1 - gamma * heat_rejected / heat_supplied
        why: This uses the same specific heat for both heat transfers; heat is added with $c_p$ and rejected with $c_v$.
      - value: 1 - start_temperature / peak_temperature
        why: That is the Carnot efficiency between the extreme temperatures.
      - value: 1 - efficiency
        why: That is the fraction of the heat supplied that is rejected.
  mean_pressure:
    prompt: The mean effective pressure
    unit: kPa
    decimals: 0
    marks: 3
    follows: efficiency * heat_supplied * start_pressure / (gas_constant * start_temperature * (1 - 1 / compression_ratio))
    slips:
      - value: efficiency * heat_supplied * start_pressure / (gas_constant * start_temperature)
        why: The net work is divided by the swept volume, not by the whole volume.
      - value: heat_supplied / swept
        why: The mean effective pressure is found from the net work, not from the heat supplied.
      - value: (heat_supplied - gamma * heat_rejected) / swept
        why: Heat is rejected at constant volume, so $c_v$ applies, not $c_p$.
      - value: (1 - compression_ratio^(1 - gamma)) * heat_supplied / swept
        why: That takes the Otto efficiency; adding heat at constant pressure gives less work.
      - value: heat_rejected / swept
        why: This divides the heat rejected by the swept volume; the net work is the heat supplied less the heat rejected.
parts:
  - prompt: Sketch the cycle on the $p$–$v$ diagram.
    points:
      - each: 2
        sketch: true
        of:
          - 'Two isentropic curves, heat addition at constant pressure and heat rejection at constant volume, with the states numbered.'
    answer: >
      In the figure, 1–2 is isentropic compression, 2–3 heat addition at constant pressure, 3–4 isentropic expansion
      and 4–1 heat rejection at constant volume.
  - prompt: Calculate the maximum temperature and the heat supplied per kilogram of air.
    asks: [cutoff_ratio, peak_temperature, heat_supplied]
  - prompt: What are the maximum pressure, and the temperature and pressure at the end of expansion?
    asks: [peak_pressure, expanded_temperature, release_pressure]
  - prompt: Determine the thermal efficiency and the mean effective pressure.
    asks: [efficiency, mean_pressure]
solution: |
  The swept volume is $r - 1$ times the clearance volume $V_2$, where $r$ is the compression ratio. The cut-off ratio $V_3/V_2$ is therefore
  $\rho = 1 + {{ cutoff|si }} \times ({{ compression_ratio }} - 1) = {{ cutoff_ratio }}$.
  ---
  Compression is isentropic, and in the heating at constant pressure $T$ rises in proportion to the volume:

  $$T_2 = T_1 r^{\gamma - 1} = {{ start_temperature|num }} \times {{ compression_ratio }}^{0.4} = {{ compressed_temperature }}, \qquad T_3 = \rho T_2 = {{ cutoff_ratio }} \times {{ compressed_temperature|num }} = {{ peak_temperature }}$$
  ---
  Heat is supplied at constant pressure:

  $$q_{in} = c_p(T_3 - T_2) = {{ cp|num }} \times ({{ peak_temperature|num }} - {{ compressed_temperature|num }}) = {{ heat_supplied }}$$
  ---
  The maximum pressure is reached at the end of the isentropic compression, and holds until cut-off:

  $$p_3 = p_2 = p_1r^\gamma = {{ start_pressure|num }} \times {{ compression_ratio }}^{1.4} = {{ peak_pressure }}$$
  ---
  The air expands isentropically through the volume ratio $r/\rho$:

  $$T_4 = T_3\left(\frac{\rho}{r}\right)^{\gamma - 1} = {{ peak_temperature|num }} \times \left(\frac{ {{ cutoff_ratio }} }{ {{ compression_ratio }} }\right)^{0.4} = {{ expanded_temperature }}$$
  ---
  States 4 and 1 have the same volume, so the pressure is proportional to the temperature:

  $$p_4 = p_1\frac{T_4}{T_1} = {{ start_pressure|num }} \times \frac{ {{ expanded_temperature|num }} }{ {{ start_temperature|num }} } = {{ release_pressure }}$$
  ---
  Heat is supplied at constant pressure and rejected at constant volume, so
  $\eta = 1 - (T_4 - T_1)/[\gamma(T_3 - T_2)]$. Around the cycle, $T_2 = T_1 r^{\gamma - 1}$, $T_3 = \rho T_2$ and
  $T_4 = T_1\rho^\gamma$, which gives

  $$\eta = 1 - \frac{\rho^\gamma - 1}{\gamma r^{\gamma - 1}(\rho - 1)} = 1 - \frac{ {{ cutoff_ratio }}^{1.4} - 1}{1.4 \times {{ compression_ratio }}^{0.4} \times ({{ cutoff_ratio }} - 1)} = {{ efficiency }}$$
  ---
  The mean effective pressure is the net work over the swept volume:

  $$v_1 - v_2 = \frac{R T_1}{p_1}\left(1 - \frac{1}{r}\right) = \frac{ {{ gas_constant|num }} \times {{ start_temperature|num }} }{ {{ start_pressure|num }} }\left(1 - \frac{1}{ {{ compression_ratio }} }\right) = {{ swept }}$$

  $$p_m = \frac{\eta\,q_{in} }{v_1 - v_2} = \frac{ {{ efficiency|si }} \times {{ heat_supplied|num }} }{ {{ swept|num }} } = {{ mean_pressure }}$$
solution_figure: thermo.gas_cycles.diesel
examples:
  - source: The area of the p–V loop by scipy's quad, with the heat added as γ p ΔV/(γ − 1).
    givens: {compression_ratio: 16, cutoff: 6 %, start_pressure: 100 kPa, start_temperature: 300 K}
    answers: {cutoff_ratio: 1.9, peak_temperature: 1727.9 K, heat_supplied: 822.17 kJ/kg, efficiency: 61.877 %, mean_pressure: 630.25 kPa,
      peak_pressure: 4850.3 kPa, expanded_temperature: 736.85 K, release_pressure: 245.62 kPa}

title: Brayton cycle with a regenerator
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: brayton-regenerator
givens:
  inlet_temperature: {of: [288, 295, 300, 310], unit: K}
  peak_temperature: {from: 1050, to: 1350, step: 50, unit: K}
  pressure_ratio: {from: 4, to: 7, step: 0.5}
  effectiveness: {from: 0.65, to: 0.85, step: 0.05}
  cp: 1.005 kJ/(kg·K)
  gamma: 1.4
solver: thermo.regeneration.brayton_with_regenerator
require: [t4 - t2 > 130 K]
let:
  simple_efficiency: {formula: 1 - 1 / temperature_ratio, unit: '%'}
  limiting_ratio: (peak_temperature / inlet_temperature)^(gamma / (2 * (gamma - 1)))
text: >
  The exhaust of a gas turbine preheats the compressed air in a regenerator of effectiveness
  {{ effectiveness }}. The pressure ratio is {{ pressure_ratio }}, and the temperatures at the inlets of
  the compressor and the turbine are {{ inlet_temperature }} and {{ peak_temperature }}. Compression and expansion are isentropic, and there is no loss of pressure. Treat the working fluid as air throughout, with
  $c_p = {{ cp }}$ and $\gamma = {{ gamma }}$.
ask:
  preheat_temperature:
    prompt: The temperature of the air entering the combustion chamber
    options_between: [inlet_temperature, peak_temperature]
    unit: K
    decimals: 0
    marks: 4
  heat_supplied:
    prompt: The heat supplied in the combustion chamber per kilogram of air
    marks: 1
    options_between: [0 kJ/kg, cp * (peak_temperature - inlet_temperature)]
    unit: kJ/kg
    decimals: 0
    follows: cp * (peak_temperature - preheat_temperature)
  efficiency:
    prompt: The thermal efficiency of the cycle
    # Just above the Carnot efficiency, so that it can still be an option.
    options_between: ['0', 1.01 - inlet_temperature / peak_temperature]
    unit: '%'
    decimals: 1
    within: [0, 100]
    marks: 3
    follows: cp * (peak_temperature * (1 - pressure_ratio^(1 / gamma - 1)) - inlet_temperature * (pressure_ratio^(1 - 1 / gamma) - 1)) / heat_supplied
    slips:
      - with: {effectiveness: 0}
        why: That is the efficiency of the simple cycle; the regenerator reduces the heat to be supplied.
      - with: {effectiveness: 1}
        why: That needs a perfect regenerator, which would heat the air to the exhaust temperature.
      - with: {effectiveness: 1 - effectiveness}
        why: This uses $1 - \varepsilon$; the air gains the fraction $\varepsilon$ of $T_4 - T_2$.
      - value: 1 - inlet_temperature / peak_temperature
        why: That is the Carnot efficiency between the extreme temperatures.
      - value: cp * (peak_temperature - t4) / heat_supplied
        why: The compressor work must be subtracted from the turbine work.
  simple_efficiency:
    prompt: The thermal efficiency without the regenerator
    unit: '%'
    decimals: 1
    within: [0, 100]
    marks: 2
  limiting_ratio:
    prompt: The pressure ratio above which regeneration is of no use
    decimals: 1
    marks: 2
parts:
  - prompt: Sketch the cycle on the $T$–$s$ diagram.
    points:
      - each: 1
        sketch: true
        of:
          - 'Two isentropic lines and two isobars, with the states numbered.'
          - 'The regenerator''s exit states marked on both isobars.'
    answer: >
      In the figure, 1–2 is the compressor, 2–5 the cold side of the regenerator, 5–3 the combustion chamber, 3–4 the
      turbine and 4–6 the hot side of the regenerator.
  - prompt: Determine the heat supplied per kilogram of air, and the thermal efficiency with and without the regenerator.
    asks: [preheat_temperature, heat_supplied, efficiency, simple_efficiency]
  - prompt: Derive an expression for the efficiency with a perfect regenerator, in terms of the pressure ratio and the extreme temperatures.
    points:
      - each: 2
        of:
          - {text: 'The air is preheated to $T_4$, so the heat supplied equals the turbine work.', terms: [heat supplied | heat added, turbine work]}
          - {text: 'The ratio of compressor work to turbine work gives $\eta = 1 - (T_1/T_3)\,r_p^{(\gamma - 1)/\gamma}$.', terms: [T1/T3 | Tmin/Tmax]}
    answer: |
      A perfect regenerator heats the air to $T_5 = T_4$, so the heat supplied, $c_p(T_3 - T_4)$, equals the turbine work. With $x = r_p^{(\gamma - 1)/\gamma}$, the isentropic processes give $T_2 = xT_1$ and $T_4 = T_3/x$. Hence

      $$\eta = \frac{c_p(T_3 - T_4) - c_p(T_2 - T_1)}{c_p(T_3 - T_4)} = 1 - \frac{T_1(x - 1)}{T_3(1 - 1/x)}$$

      Since $1 - 1/x = (x - 1)/x$,

      $$\eta = 1 - \frac{T_1}{T_3}\,r_p^{(\gamma - 1)/\gamma}$$
  - prompt: Explain why a regenerator is of no use above a certain pressure ratio, and calculate that ratio for the given extreme temperatures.
    asks: [limiting_ratio]
    points:
      - each: 2
        of:
          - {text: 'The compressor''s delivery becomes hotter than the turbine''s exhaust, so heat would flow the wrong way.', terms: [hotter | colder | cooler | exceeds | higher than]}
    answer: >
      As the pressure ratio rises between the same extreme temperatures, $T_2$ rises and $T_4$ falls. Once the
      compressed air is hotter than the exhaust, a regenerator would cool it, and more fuel would be needed.
solution: |
  The isentropic compression (1 to 2) and expansion (3 to 4) both have the temperature ratio
  $r_p^{(\gamma - 1)/\gamma} = {{ pressure_ratio }}^{0.4/1.4} = {{ temperature_ratio|to('', 5) }}$, so

  $$T_2 = {{ inlet_temperature|num }} \times {{ temperature_ratio|to('', 5) }} = {{ t2 }}, \qquad T_4 = \frac{ {{ peak_temperature|num }} }{ {{ temperature_ratio|to('', 5) }} } = {{ t4 }}$$
  ---
  The regenerator heats the compressed air from $T_2$ to $T_5$. Its effectiveness $\varepsilon$ is the ratio of this rise to the maximum possible rise, $T_4 - T_2$:

  $$T_5 = T_2 + \varepsilon(T_4 - T_2) = {{ t2|num }} + {{ effectiveness }} \times ({{ t4|num }} - {{ t2|num }}) = {{ preheat_temperature }}$$
  ---
  The combustion chamber supplies only the rest of the heating:

  $$q = c_p(T_3 - T_5) = {{ cp|num }} \times ({{ peak_temperature|num }} - {{ preheat_temperature|num }}) = {{ heat_supplied }}$$
  ---
  The regenerator does not change the net work, $w = c_p[(T_3 - T_4) - (T_2 - T_1)]$:

  $$w = {{ cp|num }} \times [({{ peak_temperature|num }} - {{ t4|num }}) - ({{ t2|num }} - {{ inlet_temperature|num }})] = {{ net_work }}$$
  ---
  The efficiency is the net work over the heat supplied:

  $$\eta = \frac{w}{q} = \frac{ {{ net_work|num }} }{ {{ heat_supplied|num }} } = {{ efficiency }}$$
  ---
  Without the regenerator, the net work is the same but the air must be heated all the way from $T_2$:

  $$\eta_0 = \frac{w}{c_p(T_3 - T_2)} = \frac{ {{ net_work|num }} }{ {{ cp|num }} \times ({{ peak_temperature|num }} - {{ t2|num }})} = {{ simple_efficiency }}$$
  ---
  At the limit $T_2 = T_4$, that is, $xT_1 = T_3/x$ with $x = r_p^{(\gamma - 1)/\gamma}$. Hence $x = \sqrt{T_3/T_1}$, and

  $$r_p = \left(\frac{T_3}{T_1}\right)^{\gamma/[2(\gamma - 1)]} = \left(\frac{ {{ peak_temperature|num }} }{ {{ inlet_temperature|num }} }\right)^{1.4/0.8} = {{ limiting_ratio }}$$
solution_figure: thermo.regeneration.brayton_with_regenerator
examples:
  - source: 'The machines by the fluids library, the regenerator by ht as a counterflow exchanger of 3 NTU, and the efficiency from the heat rejected. The simple cycle by integrating the isentropes, and the limit by root finding.'
    givens: {inlet_temperature: 300 K, peak_temperature: 1200 K, pressure_ratio: 5, effectiveness: 0.75}
    answers: {preheat_temperature: 687.03 K, heat_supplied: 515.53 kJ/kg, efficiency: 52.088 %, simple_efficiency: 36.861 %, limiting_ratio: 11.314}

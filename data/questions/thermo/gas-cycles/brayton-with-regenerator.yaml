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
    marks: 4
    follows: cp * (peak_temperature * (1 - pressure_ratio^(1 / gamma - 1)) - inlet_temperature * (pressure_ratio^(1 - 1 / gamma) - 1)) / heat_supplied
    slips:
      - with: {effectiveness: 0}
        why: That is the simple cycle; the regenerator cuts the heat to be supplied.
      - with: {effectiveness: 1}
        why: That needs a perfect regenerator, which would heat the air to the exhaust temperature.
      - with: {effectiveness: 1 - effectiveness}
        why: The effectiveness is the share of $T_4 - T_2$ that the air gains, not the share that it misses.
      - value: 1 - inlet_temperature / peak_temperature
        why: That is the Carnot efficiency between the extreme temperatures.
      - value: cp * (peak_temperature - t4) / heat_supplied
        why: The compressor work must be taken from the turbine work.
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
  - prompt: Determine the heat supplied per kilogram of air and the thermal efficiency.
    asks: [preheat_temperature, heat_supplied, efficiency]
  - prompt: Explain why a regenerator is of no use at a high pressure ratio.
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
  The regenerator cools the exhaust from 4 to 6 and heats the air from 2 to 5:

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
solution_figure: thermo.regeneration.brayton_with_regenerator
examples:
  - source: The machines by the fluids library, the regenerator by ht as a counterflow exchanger of 3 NTU, and the efficiency from the heat rejected.
    givens: {inlet_temperature: 300 K, peak_temperature: 1200 K, pressure_ratio: 5, effectiveness: 0.75}
    answers: {preheat_temperature: 687.03 K, heat_supplied: 515.53 kJ/kg, efficiency: 52.088 %}

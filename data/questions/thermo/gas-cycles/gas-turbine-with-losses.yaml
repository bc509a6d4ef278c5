title: Brayton cycle with isentropic efficiencies
exams: [gate, ese, rpsc]
difficulty: hard
level: multi-step
givens:
  inlet_temperature: {of: [288, 293, 300, 305], unit: K}
  peak_temperature: {from: 1150, to: 1450, step: 50, unit: K}
  pressure_ratio: {from: 6, to: 12, step: 1}
  compressor_efficiency: {of: [80, 82, 84, 85], unit: '%'}
  turbine_efficiency: {of: [86, 88, 90], unit: '%'}
  power: {of: [5, 8, 10, 15, 20], unit: MW}
  cp: 1.005 kJ/(kg·K)
  gamma: 1.4
  calorific_value: 43000 kJ/kg
solver: thermo.gas_cycles.brayton
let:
  fuel_flow: {formula: mass_flow * heat_supplied / calorific_value, unit: kg/h}
  work_ratio: 1 - compressor_work / turbine_work
  exhaust_temperature: {formula: peak_temperature - turbine_work / cp, unit: K}
text: >
  A simple gas-turbine plant has a pressure ratio of {{ pressure_ratio }} [[mass_flow, fuel_flow: and a net output
  of {{ power }}]]. Air enters the compressor at {{ inlet_temperature }} and the turbine at {{ peak_temperature }}.
  The isentropic efficiencies are {{ compressor_efficiency }} for the compressor and {{ turbine_efficiency }} for
  the turbine. Take $c_p = {{ cp }}$ and $\gamma = {{ gamma }}$ throughout, and neglect the mass of fuel and all
  pressure and mechanical losses. [[fuel_flow: The calorific value of the fuel is {{ calorific_value }}.]]
ask:
  compressor_work:
    prompt: The compressor work per kilogram of air
    unit: kJ/kg
    decimals: 0
    marks: 3
  turbine_work:
    prompt: The turbine work per kilogram of air
    unit: kJ/kg
    decimals: 0
    marks: 3
  heat_supplied:
    prompt: The heat supplied per kilogram of air
    unit: kJ/kg
    decimals: 0
    marks: 2
    follows: cp * (peak_temperature - inlet_temperature) - compressor_work
  efficiency:
    prompt: The thermal efficiency of the plant
    unit: '%'
    decimals: 1
    within: [15, 100]
    marks: 2
    follows: (turbine_work - compressor_work) / heat_supplied
    slips:
      - with: {compressor_efficiency: 1, turbine_efficiency: 1}
        why: That is the ideal cycle, without the losses in the compressor and the turbine.
      - with: {compressor_efficiency: 1 / compressor_efficiency}
        why: 'This multiplies the ideal compressor work by the efficiency; a real compressor takes more, so it must be divided.'
      - value: (turbine_work - compressor_work) / (cp * (peak_temperature - inlet_temperature))
        why: Heating starts at the compressor's delivery temperature, not at its inlet temperature.
      - value: (turbine_work - compressor_work) / (cp * (peak_temperature - inlet_temperature * temperature_ratio))
        why: The air enters the combustor at the actual delivery temperature, not the isentropic one.
      - value: (turbine_work - compressor_work) / turbine_work
        why: That is the work ratio; efficiency compares the net work with the heat supplied.
  mass_flow:
    prompt: The mass flow rate of air
    marks: 2
    unit: kg/s
    decimals: 1
    follows: power / (turbine_work - compressor_work)
  fuel_flow:
    prompt: The fuel consumption
    unit: kg/h
    decimals: 0
    marks: 2
    follows: mass_flow * heat_supplied / calorific_value
  work_ratio:
    prompt: The work ratio
    decimals: 3
    marks: 1
    follows: 1 - compressor_work / turbine_work
  exhaust_temperature:
    prompt: The exhaust temperature
    unit: K
    decimals: 0
    marks: 2
    follows: peak_temperature - turbine_work / cp
parts:
  - prompt: Show the actual and the ideal cycle on a $T$–$s$ diagram.
    points:
      - each: 2
        sketch: true
        of:
          - 'Two isobars, with the actual compression and expansion ending at higher entropy than the isentropic ones.'
    answer: >
      In the figure, the ideal compression and expansion are vertical. Friction raises the entropy, so the actual ones
      end on the same isobars at the higher temperatures of states 2 and 4.
  - prompt: Calculate the thermal efficiency of the plant.
    asks: [compressor_work, turbine_work, heat_supplied, efficiency]
  - prompt: 'What mass flow rates of air and fuel are required?'
    asks: [mass_flow, fuel_flow]
  - prompt: Determine the work ratio (net work to turbine work) and the temperature of the exhaust.
    asks: [work_ratio, exhaust_temperature]
solution: |
  An isentropic process between the two pressures has the temperature ratio
  $\tau = r_p^{(\gamma - 1)/\gamma} = {{ pressure_ratio }}^{0.4/1.4} = {{ temperature_ratio|to('', 5) }}$.
  ---
  Isentropic compression would raise the temperature from $T_1$ to $\tau T_1$. The actual work is the isentropic work divided by the efficiency:

  $$w_c = \frac{c_p T_1(\tau - 1)}{\eta_c} = \frac{ {{ cp|num }} \times {{ inlet_temperature|num }} \times ({{ temperature_ratio|to('', 5) }} - 1)}{ {{ compressor_efficiency|si }} } = {{ compressor_work }}$$
  ---
  Isentropic expansion would lower the temperature from $T_3$ to $T_3/\tau$. The actual work is the isentropic work multiplied by the efficiency:

  $$w_t = \eta_t c_p T_3\left(1 - \frac{1}{\tau}\right) = {{ turbine_efficiency|si }} \times {{ cp|num }} \times {{ peak_temperature|num }} \left(1 - \frac{1}{ {{ temperature_ratio|to('', 5) }} }\right) = {{ turbine_work }}$$
  ---
  The air leaves the compressor at $T_2 = T_1 + w_c/c_p = {{ inlet_temperature|num }} + {{ compressor_work|num }}/{{ cp|num }} = {{ delivery_temperature }}$, so the heat supplied is

  $$q = c_p(T_3 - T_2) = {{ cp|num }} \times ({{ peak_temperature|num }} - {{ delivery_temperature|num }}) = {{ heat_supplied }}$$
  ---
  The efficiency is the net work over the heat supplied:

  $$\eta = \frac{w_t - w_c}{q} = \frac{ {{ turbine_work|num }} - {{ compressor_work|num }} }{ {{ heat_supplied|num }} } = {{ efficiency }}$$
  ---
  Each kilogram of air gives the net work $w_t - w_c$, so

  $$\dot m = \frac{P}{w_t - w_c} = \frac{ {{ power|num('kW') }} }{ {{ turbine_work|num }} - {{ compressor_work|num }} } = {{ mass_flow }}$$
  ---
  The fuel must release the heat supplied to this air (1 h = 3600 s):

  $$\dot m_f = \frac{\dot m\,q}{\mathrm{CV} } = \frac{ {{ mass_flow|num }} \times {{ heat_supplied|num }} }{ {{ calorific_value|num }} } \times 3600 = {{ fuel_flow }}$$
  ---
  The work ratio is the ratio of the net work to the turbine work:

  $$r_w = \frac{w_t - w_c}{w_t} = \frac{ {{ turbine_work|num }} - {{ compressor_work|num }} }{ {{ turbine_work|num }} } = {{ work_ratio }}$$
  ---
  The turbine is adiabatic, so its work equals the fall in enthalpy, $c_p(T_3 - T_4)$:

  $$T_4 = T_3 - \frac{w_t}{c_p} = {{ peak_temperature|num }} - \frac{ {{ turbine_work|num }} }{ {{ cp|num }} } = {{ exhaust_temperature }}$$
solution_figure: thermo.gas_cycles.brayton
examples:
  - source: Exit temperatures by isentropic_T_rise_compression of the fluids library, then a heat balance.
    givens: {inlet_temperature: 300 K, peak_temperature: 1300 K, pressure_ratio: 8, compressor_efficiency: 82 %, turbine_efficiency: 88 %, power: 10 MW}
    answers: {compressor_work: 298.36 kJ/kg, turbine_work: 515.02 kJ/kg, heat_supplied: 706.64 kJ/kg, efficiency: 30.661 %, mass_flow: 46.154 kg/s,
      fuel_flow: 2730.5 kg/h, work_ratio: 0.42070, exhaust_temperature: 787.54 K}

title: Rankine cycle with superheat
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  boiler:
    rows:
      - {boiler_pressure: 3 MPa, steam_temperature: 350 °C, h1: 3116.1 kJ/kg, s1: 6.7449 kJ/(kg·K)}
      - {boiler_pressure: 3 MPa, steam_temperature: 400 °C, h1: 3231.7 kJ/kg, s1: 6.9234 kJ/(kg·K)}
      - {boiler_pressure: 4 MPa, steam_temperature: 400 °C, h1: 3214.5 kJ/kg, s1: 6.7714 kJ/(kg·K)}
      - {boiler_pressure: 4 MPa, steam_temperature: 450 °C, h1: 3331.2 kJ/kg, s1: 6.9386 kJ/(kg·K)}
      - {boiler_pressure: 5 MPa, steam_temperature: 450 °C, h1: 3317.2 kJ/kg, s1: 6.8210 kJ/(kg·K)}
      - {boiler_pressure: 5 MPa, steam_temperature: 500 °C, h1: 3434.7 kJ/kg, s1: 6.9781 kJ/(kg·K)}
      - {boiler_pressure: 6 MPa, steam_temperature: 450 °C, h1: 3302.9 kJ/kg, s1: 6.7219 kJ/(kg·K)}
      - {boiler_pressure: 6 MPa, steam_temperature: 500 °C, h1: 3423.1 kJ/kg, s1: 6.8826 kJ/(kg·K)}
      - {boiler_pressure: 8 MPa, steam_temperature: 500 °C, h1: 3399.5 kJ/kg, s1: 6.7266 kJ/(kg·K)}
      - {boiler_pressure: 8 MPa, steam_temperature: 550 °C, h1: 3521.8 kJ/kg, s1: 6.8799 kJ/(kg·K)}
      - {boiler_pressure: 10 MPa, steam_temperature: 500 °C, h1: 3375.1 kJ/kg, s1: 6.5995 kJ/(kg·K)}
      - {boiler_pressure: 10 MPa, steam_temperature: 550 °C, h1: 3502.0 kJ/kg, s1: 6.7585 kJ/(kg·K)}
      - {boiler_pressure: 12 MPa, steam_temperature: 550 °C, h1: 3481.7 kJ/kg, s1: 6.6553 kJ/(kg·K)}
  condenser:
    rows:
      - {condenser_pressure: 6 kPa, vf: 0.001006 m^3/kg, hf: 151.5 kJ/kg, hfg: 2415.2 kJ/kg, sf: 0.5208 kJ/(kg·K), sfg: 7.8082 kJ/(kg·K)}
      - {condenser_pressure: 8 kPa, vf: 0.001008 m^3/kg, hf: 173.8 kJ/kg, hfg: 2402.4 kJ/kg, sf: 0.5925 kJ/(kg·K), sfg: 7.6348 kJ/(kg·K)}
      - {condenser_pressure: 10 kPa, vf: 0.00101 m^3/kg, hf: 191.8 kJ/kg, hfg: 2392.1 kJ/kg, sf: 0.6492 kJ/(kg·K), sfg: 7.4996 kJ/(kg·K)}
      - {condenser_pressure: 15 kPa, vf: 0.001014 m^3/kg, hf: 225.9 kJ/kg, hfg: 2372.3 kJ/kg, sf: 0.7549 kJ/(kg·K), sfg: 7.2522 kJ/(kg·K)}
      - {condenser_pressure: 20 kPa, vf: 0.001017 m^3/kg, hf: 251.4 kJ/kg, hfg: 2357.5 kJ/kg, sf: 0.8320 kJ/(kg·K), sfg: 7.0752 kJ/(kg·K)}
  turbine_efficiency: {of: [80, 82, 85, 88, 90], unit: '%'}
  output: {of: [20, 30, 50, 60], unit: MW}
  water_rise: {of: [6, 8], unit: K}
  c_w: 4.18 kJ/(kg·K)
solver: thermo.vapour_cycles.rankine
require: [h1 - turbine_work > hf + 0.85 * hfg, h1 - turbine_work < hf + 0.99 * hfg]
text: |
  In a Rankine cycle, steam enters the turbine at {{ boiler_pressure }} and {{ steam_temperature }},
  where $h = {{ h1 }}$ and $s = {{ s1 }}$. The turbine has an isentropic efficiency of
  {{ turbine_efficiency }} and exhausts at {{ condenser_pressure }}. Saturated water leaves the
  condenser, and the feed pump is isentropic. At {{ condenser_pressure }}:

  | $v_f$ (m³/kg) | $h_f$ (kJ/kg) | $h_{fg}$ (kJ/kg) | $s_f$ (kJ/(kg·K)) | $s_{fg}$ (kJ/(kg·K)) |
  |---|---|---|---|---|
  | {{ vf|num }} | {{ hf|num }} | {{ hfg|num }} | {{ sf|num }} | {{ sfg|num }} |
ask:
  ideal_dryness:
    prompt: The dryness fraction that the exhaust would have after an isentropic expansion
    decimals: 3
    tolerance: 0.005
    within: [0, 1]
    marks: 2
  turbine_work:
    prompt: The actual turbine work per kilogram of steam
    unit: kJ/kg
    decimals: 0
    options_between: [0, h1 - hf]
    marks: 3
    follows: turbine_efficiency * (h1 - hf - ideal_dryness * hfg)
  pump_work:
    prompt: The pump work per kilogram of water
    unit: kJ/kg
    decimals: 2
  efficiency:
    prompt: The thermal efficiency of the cycle
    unit: '%'
    decimals: 1
    within: [15, 100]
    options_between: [0, 1 - 300 K / steam_temperature]
    marks: 3
    follows: (turbine_work - pump_work) / (h1 - hf - pump_work)
    slips:
      - with: {turbine_efficiency: 1}
        why: That is the ideal cycle; the real turbine gives only part of the isentropic work.
      - with: {turbine_efficiency: 1 / turbine_efficiency}
        why: A turbine's isentropic work is multiplied by its efficiency, not divided by it.
      - value: (turbine_efficiency * (h1 - hf - hfg) - pump_work) / heat_supplied
        why: The isentropic expansion ends in wet steam, not in dry saturated steam.
      - value: (turbine_work - pump_work) / h1
        why: The feed water already has some enthalpy, so the heat supplied is $h_1 - h_4$, not $h_1$.
      - with: {sf: 0 * sf}
        why: The dryness fraction is $(s - s_f)/s_{fg}$, not $s/s_{fg}$.
  steam_rate:
    prompt: The specific steam consumption, based on the net work,
    unit: kg/kWh
    decimals: 2
    follows: 1 / (turbine_work - pump_work)
  steam_flow:
    prompt: 'The mass flow rate of steam [[not long: for a net output of {{ output }}]]'
    unit: kg/s
    decimals: 1
    follows: output / (turbine_work - pump_work)
  water_flow:
    prompt: 'The mass flow rate of cooling water [[not long: ($c = {{ c_w }}$) heated by {{ water_rise }}, at a net output of {{ output }},]]'
    unit: kg/s
    decimals: 0
    marks: 4
    follows: steam_flow * (h1 - turbine_work - hf) / (c_w * water_rise)
parts:
  - prompt: Sketch the cycle on the $T$–$s$ diagram.
    points:
      - each: 2
        sketch: true
        of:
          - 'The saturation dome, the pump, the boiler''s isobar, the isentropic and actual expansions, and the condenser.'
    answer: >
      In the figure, 1–2 is the turbine (1–2s if it were isentropic), 2–3 the condenser, 3–4 the pump and 4–1 the boiler.
  - prompt: Calculate the turbine work and the pump work per kilogram of steam.
    asks: [ideal_dryness, turbine_work, pump_work]
  - prompt: Determine the thermal efficiency and the specific steam consumption.
    asks: [efficiency, steam_rate]
  - prompt: For a net output of {{ output }}, find the mass flow rates of steam and of cooling water ($c = {{ c_w }}$), if the water is heated by {{ water_rise }} in the condenser.
    asks: [steam_flow, water_flow]
let:
  steam_flow: {formula: output / (turbine_work - pump_work), unit: kg/s}
  rejected: {formula: h1 - turbine_work - hf, unit: kJ/kg}
  water_flow: {formula: steam_flow * rejected / (c_w * water_rise), unit: kg/s}
solution: |
  An isentropic expansion from state 1, at {{ boiler_pressure }} and {{ steam_temperature }}, would end at 2s, with $s_{2s} = s_1$:

  $$x_{2s} = \frac{s_1 - s_f}{s_{fg} } = \frac{ {{ s1|num }} - {{ sf|num }} }{ {{ sfg|num }} } = {{ ideal_dryness }}$$
  ---
  The enthalpy of this wet steam would be

  $$h_{2s} = h_f + x_{2s} h_{fg} = {{ hf|num }} + {{ ideal_dryness }} \times {{ hfg|num }} = {{ ideal_enthalpy }}$$
  ---
  The turbine gives only the fraction $\eta_t$ of the isentropic drop in enthalpy:

  $$w_t = \eta_t (h_1 - h_{2s}) = {{ turbine_efficiency|si }} \times ({{ h1|num }} - {{ ideal_enthalpy|num }}) = {{ turbine_work }}$$
  ---
  Water is almost incompressible, so with the pressures in kPa

  $$w_p = v_f (p_4 - p_3) = {{ vf|num }} \times ({{ boiler_pressure|num('kPa') }} - {{ condenser_pressure|num }}) = {{ pump_work }}$$
  ---
  The boiler receives the water from the pump, with the enthalpy $h_f + w_p$:

  $$q = h_1 - h_f - w_p = {{ h1|num }} - {{ hf|num }} - {{ pump_work|num }} = {{ heat_supplied }}$$
  ---
  The efficiency is the net work divided by the heat supplied:

  $$\eta = \frac{w_t - w_p}{q} = \frac{ {{ turbine_work|num }} - {{ pump_work|num }} }{ {{ heat_supplied|num }} } = {{ efficiency }}$$
  ---
  One kilowatt-hour is 3600 kJ, so the steam consumption is
  $3600/(w_t - w_p) = 3600/({{ turbine_work|num }} - {{ pump_work|num }}) = {{ steam_rate }}$.
  ---
  The mass flow rate of steam is the net output, in kW, divided by the net work per kilogram:

  $$\dot m = \frac{P}{w_t - w_p} = \frac{ {{ output|num('kW') }} }{ {{ turbine_work|num }} - {{ pump_work|num }} } = {{ steam_flow }}$$
  ---
  The steam enters the condenser with $h_2 = h_1 - w_t$ and leaves with $h_f$, so each kilogram rejects

  $$q_c = h_1 - w_t - h_f = {{ h1|num }} - {{ turbine_work|num }} - {{ hf|num }} = {{ rejected }}$$
  ---
  The cooling water carries this heat away:

  $$\dot m_w = \frac{\dot m\,q_c}{c\,\Delta T} = \frac{ {{ steam_flow|num }} \times {{ rejected|num }} }{ {{ c_w|num }} \times {{ water_rise|num }} } = {{ water_flow }}$$
solution_figure: thermo.vapour_cycles.rankine
examples:
  - source: Every state of the cycle found directly by CoolProp, with the water compressible.
    tolerance: 0.2 %
    givens: {boiler_pressure: 6 MPa, steam_temperature: 500 °C, condenser_pressure: 10 kPa, turbine_efficiency: 85 %,
      output: 30 MW, water_rise: 8 K}
    answers: {ideal_dryness: 0.83117, turbine_work: 1056.6 kJ/kg, pump_work: 6.0438 kJ/kg,
      efficiency: 32.574 %, steam_rate: 3.4266 kg/kWh, steam_flow: 28.555 kg/s, water_flow: 1857 kg/s}

title: Ideal Rankine cycle with reheat
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: reheat-and-regeneration
givens:
  steam:
    rows:
      - {boiler_pressure: 8 MPa, steam_temperature: 500 °C, reheat_pressure: 2 MPa, reheat_temperature: 500 °C,
        h1: 3399.5 kJ/kg, h2: 3000.4 kJ/kg, h3: 3468.2 kJ/kg, s3: 7.4337 kJ/(kg·K)}
      - {boiler_pressure: 8 MPa, steam_temperature: 480 °C, reheat_pressure: 1.6 MPa, reheat_temperature: 450 °C,
        h1: 3349.6 kJ/kg, h2: 2912.6 kJ/kg, h3: 3363.5 kJ/kg, s3: 7.3950 kJ/(kg·K)}
      - {boiler_pressure: 10 MPa, steam_temperature: 500 °C, reheat_pressure: 2 MPa, reheat_temperature: 500 °C,
        h1: 3375.1 kJ/kg, h2: 2930.7 kJ/kg, h3: 3468.2 kJ/kg, s3: 7.4337 kJ/(kg·K)}
      - {boiler_pressure: 10 MPa, steam_temperature: 550 °C, reheat_pressure: 2 MPa, reheat_temperature: 500 °C,
        h1: 3502.0 kJ/kg, h2: 3018.5 kJ/kg, h3: 3468.2 kJ/kg, s3: 7.4337 kJ/(kg·K)}
      - {boiler_pressure: 10 MPa, steam_temperature: 550 °C, reheat_pressure: 2.5 MPa, reheat_temperature: 550 °C,
        h1: 3502.0 kJ/kg, h2: 3075.6 kJ/kg, h3: 3574.3 kJ/kg, s3: 7.4653 kJ/(kg·K)}
      - {boiler_pressure: 12 MPa, steam_temperature: 520 °C, reheat_pressure: 2.4 MPa, reheat_temperature: 520 °C,
        h1: 3403.4 kJ/kg, h2: 2950.8 kJ/kg, h3: 3508.3 kJ/kg, s3: 7.4021 kJ/(kg·K)}
      - {boiler_pressure: 12 MPa, steam_temperature: 550 °C, reheat_pressure: 3 MPa, reheat_temperature: 550 °C,
        h1: 3481.7 kJ/kg, h2: 3061.3 kJ/kg, h3: 3569.7 kJ/kg, s3: 7.3768 kJ/(kg·K)}
      - {boiler_pressure: 14 MPa, steam_temperature: 540 °C, reheat_pressure: 3 MPa, reheat_temperature: 540 °C,
        h1: 3434.2 kJ/kg, h2: 2989.1 kJ/kg, h3: 3547.2 kJ/kg, s3: 7.3493 kJ/(kg·K)}
      - {boiler_pressure: 15 MPa, steam_temperature: 550 °C, reheat_pressure: 3 MPa, reheat_temperature: 500 °C,
        h1: 3450.4 kJ/kg, h2: 2984.0 kJ/kg, h3: 3457.2 kJ/kg, s3: 7.2359 kJ/(kg·K)}
      - {boiler_pressure: 15 MPa, steam_temperature: 550 °C, reheat_pressure: 4 MPa, reheat_temperature: 550 °C,
        h1: 3450.4 kJ/kg, h2: 3055.6 kJ/kg, h3: 3560.3 kJ/kg, s3: 7.2355 kJ/(kg·K)}
      - {boiler_pressure: 16 MPa, steam_temperature: 540 °C, reheat_pressure: 4 MPa, reheat_temperature: 540 °C,
        h1: 3412.1 kJ/kg, h2: 3011.4 kJ/kg, h3: 3537.5 kJ/kg, s3: 7.2075 kJ/(kg·K)}
      - {boiler_pressure: 16 MPa, steam_temperature: 560 °C, reheat_pressure: 3.5 MPa, reheat_temperature: 560 °C,
        h1: 3467.2 kJ/kg, h2: 3017.8 kJ/kg, h3: 3587.7 kJ/kg, s3: 7.3288 kJ/(kg·K)}
      - {boiler_pressure: 6 MPa, steam_temperature: 450 °C, reheat_pressure: 1.2 MPa, reheat_temperature: 400 °C,
        h1: 3302.9 kJ/kg, h2: 2879.7 kJ/kg, h3: 3261.3 kJ/kg, s3: 7.3793 kJ/(kg·K)}
      - {boiler_pressure: 6 MPa, steam_temperature: 500 °C, reheat_pressure: 1.5 MPa, reheat_temperature: 450 °C,
        h1: 3423.1 kJ/kg, h2: 3017.1 kJ/kg, h3: 3364.8 kJ/kg, s3: 7.4262 kJ/(kg·K)}
      - {boiler_pressure: 7 MPa, steam_temperature: 500 °C, reheat_pressure: 1.4 MPa, reheat_temperature: 450 °C,
        h1: 3411.4 kJ/kg, h2: 2954.9 kJ/kg, h3: 3366.1 kJ/kg, s3: 7.4594 kJ/(kg·K)}
      - {boiler_pressure: 7 MPa, steam_temperature: 480 °C, reheat_pressure: 1.8 MPa, reheat_temperature: 480 °C,
        h1: 3362.6 kJ/kg, h2: 2980.1 kJ/kg, h3: 3426.5 kJ/kg, s3: 7.4269 kJ/(kg·K)}
      - {boiler_pressure: 9 MPa, steam_temperature: 500 °C, reheat_pressure: 1.8 MPa, reheat_temperature: 450 °C,
        h1: 3387.4 kJ/kg, h2: 2938.9 kJ/kg, h3: 3360.9 kJ/kg, s3: 7.3380 kJ/(kg·K)}
      - {boiler_pressure: 9 MPa, steam_temperature: 530 °C, reheat_pressure: 2.2 MPa, reheat_temperature: 500 °C,
        h1: 3462.5 kJ/kg, h2: 3040.9 kJ/kg, h3: 3466.0 kJ/kg, s3: 7.3876 kJ/(kg·K)}
      - {boiler_pressure: 11 MPa, steam_temperature: 520 °C, reheat_pressure: 2.5 MPa, reheat_temperature: 500 °C,
        h1: 3415.0 kJ/kg, h2: 2989.1 kJ/kg, h3: 3462.7 kJ/kg, s3: 7.3254 kJ/(kg·K)}
      - {boiler_pressure: 11 MPa, steam_temperature: 540 °C, reheat_pressure: 2.8 MPa, reheat_temperature: 540 °C,
        h1: 3466.4 kJ/kg, h2: 3054.6 kJ/kg, h3: 3549.1 kJ/kg, s3: 7.3829 kJ/(kg·K)}
      - {boiler_pressure: 12 MPa, steam_temperature: 500 °C, reheat_pressure: 2.5 MPa, reheat_temperature: 480 °C,
        h1: 3350.0 kJ/kg, h2: 2923.1 kJ/kg, h3: 3418.3 kJ/kg, s3: 7.2671 kJ/(kg·K)}
      - {boiler_pressure: 13 MPa, steam_temperature: 535 °C, reheat_pressure: 3.2 MPa, reheat_temperature: 535 °C,
        h1: 3431.8 kJ/kg, h2: 3021.3 kJ/kg, h3: 3533.9 kJ/kg, s3: 7.3038 kJ/(kg·K)}
      - {boiler_pressure: 14 MPa, steam_temperature: 560 °C, reheat_pressure: 3.5 MPa, reheat_temperature: 520 °C,
        h1: 3487.5 kJ/kg, h2: 3065.9 kJ/kg, h3: 3497.0 kJ/kg, s3: 7.2172 kJ/(kg·K)}
      - {boiler_pressure: 17 MPa, steam_temperature: 540 °C, reheat_pressure: 4 MPa, reheat_temperature: 520 °C,
        h1: 3400.8 kJ/kg, h2: 2988.7 kJ/kg, h3: 3491.8 kJ/kg, s3: 7.1506 kJ/(kg·K)}
      - {boiler_pressure: 18 MPa, steam_temperature: 560 °C, reheat_pressure: 4.5 MPa, reheat_temperature: 560 °C,
        h1: 3446.5 kJ/kg, h2: 3036.8 kJ/kg, h3: 3578.6 kJ/kg, s3: 7.2046 kJ/(kg·K)}
  condenser:
    rows:
      - {condenser_pressure: 6 kPa, hf: 151.5 kJ/kg, hfg: 2415.2 kJ/kg, sf: 0.5208 kJ/(kg·K), sfg: 7.8082 kJ/(kg·K)}
      - {condenser_pressure: 8 kPa, hf: 173.8 kJ/kg, hfg: 2402.4 kJ/kg, sf: 0.5925 kJ/(kg·K), sfg: 7.6348 kJ/(kg·K)}
      - {condenser_pressure: 10 kPa, hf: 191.8 kJ/kg, hfg: 2392.1 kJ/kg, sf: 0.6492 kJ/(kg·K), sfg: 7.4996 kJ/(kg·K)}
      - {condenser_pressure: 15 kPa, hf: 225.9 kJ/kg, hfg: 2372.3 kJ/kg, sf: 0.7549 kJ/(kg·K), sfg: 7.2522 kJ/(kg·K)}
      - {condenser_pressure: 20 kPa, hf: 251.4 kJ/kg, hfg: 2357.5 kJ/kg, sf: 0.8320 kJ/(kg·K), sfg: 7.0752 kJ/(kg·K)}
      - {condenser_pressure: 5 kPa, hf: 137.7 kJ/kg, hfg: 2423.0 kJ/kg, sf: 0.4762 kJ/(kg·K), sfg: 7.9176 kJ/(kg·K)}
      - {condenser_pressure: 7 kPa, hf: 163.4 kJ/kg, hfg: 2408.4 kJ/kg, sf: 0.5590 kJ/(kg·K), sfg: 7.7154 kJ/(kg·K)}
      - {condenser_pressure: 12 kPa, hf: 206.9 kJ/kg, hfg: 2383.4 kJ/kg, sf: 0.6963 kJ/(kg·K), sfg: 7.3887 kJ/(kg·K)}
  output: {of: [60, 110, 210], unit: MW}
  boiler_efficiency: {of: [85, 88], unit: '%'}
  calorific_value: {of: [18000, 20000, 24000], unit: kJ/kg}
solver: thermo.reheat.rankine_with_reheat
text: |
  Steam at {{ boiler_pressure }} and {{ steam_temperature }} expands in a high-pressure turbine to
  {{ reheat_pressure }}. It is reheated at that pressure to {{ reheat_temperature }}, and expands in a
  low-pressure turbine to {{ condenser_pressure }}. Both turbines are isentropic, and saturated water
  leaves the condenser. Neglect the pump work.

  | State | $h$ (kJ/kg) | $s$ (kJ/(kg·K)) |
  |---|---|---|
  | High-pressure turbine inlet | {{ h1|num }} | |
  | High-pressure turbine exit | {{ h2|num }} | |
  | Low-pressure turbine inlet | {{ h3|num }} | {{ s3|num }} |
  | Saturation at {{ condenser_pressure }} | $h_f = {{ hf|num }}$, $h_{fg} = {{ hfg|num }}$ | $s_f = {{ sf|num }}$, $s_{fg} = {{ sfg|num }}$ |
ask:
  dryness:
    prompt: The dryness fraction of the steam entering the condenser
    decimals: 3
    tolerance: 0.005
    within: [0, 1]
    marks: 2
  turbine_work:
    prompt: The total work of the two turbines per kilogram of steam
    unit: kJ/kg
    decimals: 0
    tolerance: 1 %
    options_between: [0, h1 - h2 + h3 - hf]
    marks: 3
    follows: h1 - h2 + h3 - hf - dryness * hfg
  heat_supplied:
    prompt: The total heat supplied per kilogram of steam
    unit: kJ/kg
    decimals: 0
    tolerance: 1 %
    options_between: [0, h1 + h3]
    marks: 2
  efficiency:
    prompt: The thermal efficiency of the cycle
    # The Carnot efficiency, with a sink colder than any of the condensers.
    options_between: ['0', 1 - 300 K / steam_temperature]
    unit: '%'
    decimals: 1
    tolerance: 0.4
    within: [0, 100]
    follows: turbine_work / heat_supplied
    slips:
      - value: turbine_work / (h1 - hf)
        why: The heat added in the reheater, $h_3 - h_2$, was left out of the heat supplied.
      - value: (h3 - h4) / heat_supplied
        why: That leaves out the work of the high-pressure turbine.
      - value: (h1 - h2 + h3 - hf - hfg) / heat_supplied
        why: The expansion ends in wet steam, not in dry saturated steam.
      - value: 1 - efficiency
        why: This is the fraction of the heat supplied that the condenser rejects, $1 - \eta$.
      - value: turbine_work / (heat_supplied + hf)
        why: The feed water enters the boiler with the enthalpy $h_f$, not with none.
  steam_flow:
    prompt: The mass flow rate of steam for an output of {{ output }}
    unit: kg/s
    decimals: 1
    follows: output / turbine_work
  coal_flow:
    prompt: The consumption of coal of calorific value {{ calorific_value }}, at an output of {{ output }} and a boiler efficiency of {{ boiler_efficiency }},
    unit: kg/s
    decimals: 2
    marks: 3
    follows: steam_flow * heat_supplied / (boiler_efficiency * calorific_value)
parts:
  - prompt: Sketch the cycle on the $T$–$s$ diagram, and determine the quality of the steam entering the condenser.
    asks: [dryness]
    points:
      - each: 2
        sketch: true
        of:
          - 'The saturation dome, the boiler and reheater isobars, and two vertical expansions, the second ending in the wet region.'
  - prompt: Calculate the thermal efficiency of the cycle.
    asks: [turbine_work, heat_supplied, efficiency]
  - prompt: For an output of {{ output }}, find the steam flow and the coal consumption. The efficiency of the boiler with its reheater is {{ boiler_efficiency }}, and the calorific value of the coal is {{ calorific_value }}.
    asks: [steam_flow, coal_flow]
  - prompt: Why is reheat used with high boiler pressures, and how does it affect the efficiency of the cycle?
    points:
      - each: 2
        of:
          - {text: 'It keeps the exhaust dry enough to prevent erosion of the last blades.', terms: [erosion | erode | erodes | moisture | wet | drier]}
          - {text: 'The efficiency rises only if the mean temperature of heat addition rises.', terms: [mean temperature | average temperature]}
    answer: >
      At a given inlet temperature, a higher boiler pressure makes the exhaust wetter, and the droplets cause erosion
      of the last blades. Reheat moves the end of the expansion to a higher dryness fraction, so the gain in efficiency
      from the high pressure can be kept. Reheat itself raises the efficiency only if it raises the mean temperature of
      heat addition. If the reheat pressure is too low, the extra heat is supplied at a low temperature and the efficiency falls;
      the optimum is about a fifth to a quarter of the boiler pressure.
let:
  steam_flow: {formula: output / turbine_work, unit: kg/s}
  coal_flow: {formula: steam_flow * heat_supplied / (boiler_efficiency * calorific_value), unit: kg/s}
solution: |
  The steam expands from state 1 ({{ boiler_pressure }}, {{ steam_temperature }}) to state 2, and is reheated to state 3
  ({{ reheat_pressure }}, {{ reheat_temperature }}). The expansion from 3 to 4, at {{ condenser_pressure }}, is isentropic, so

  $$x_4 = \frac{s_3 - s_f}{s_{fg} } = \frac{ {{ s3|num }} - {{ sf|num }} }{ {{ sfg|num }} } = {{ dryness }}$$
  ---
  The enthalpy of this wet steam is

  $$h_4 = h_f + x_4 h_{fg} = {{ hf|num }} + {{ dryness }} \times {{ hfg|num }} = {{ h4 }}$$
  ---
  The two turbines give $w = (h_1 - h_2) + (h_3 - h_4)$:

  $$w = ({{ h1|num }} - {{ h2|num }}) + ({{ h3|num }} - {{ h4|num }}) = {{ turbine_work }}$$
  ---
  The boiler and the reheater supply $q = (h_1 - h_f) + (h_3 - h_2)$:

  $$q = ({{ h1|num }} - {{ hf|num }}) + ({{ h3|num }} - {{ h2|num }}) = {{ heat_supplied }}$$
  ---
  With the pump work neglected, the efficiency is

  $$\eta = \frac{w}{q} = \frac{ {{ turbine_work|num }} }{ {{ heat_supplied|num }} } = {{ efficiency }}$$
  ---
  The mass flow rate of steam is the output, in kW, divided by the work per kilogram:

  $$\dot m = \frac{P}{w} = \frac{ {{ output|num('kW') }} }{ {{ turbine_work|num }} } = {{ steam_flow }}$$
  ---
  The steam receives the fraction $\eta_b$ of the heat released by the coal, so $\dot m\,q = \eta_b\,\dot m_f\,\mathrm{CV}$:

  $$\dot m_f = \frac{\dot m\,q}{\eta_b\,\mathrm{CV} } = \frac{ {{ steam_flow|num }} \times {{ heat_supplied|num }} }{ {{ boiler_efficiency|si }} \times {{ calorific_value|num }} } = {{ coal_flow }}$$
solution_figure: thermo.reheat.rankine_with_reheat
examples:
  - source: Every state of the cycle found directly by CoolProp.
    givens: {boiler_pressure: 10 MPa, steam_temperature: 500 °C, reheat_pressure: 2 MPa, condenser_pressure: 10 kPa,
      output: 110 MW, boiler_efficiency: 85 %, calorific_value: 20000 kJ/kg}
    answers: {dryness: 0.90465, turbine_work: 1556.9 kJ/kg, heat_supplied: 3720.8 kJ/kg, efficiency: 41.842 %,
      steam_flow: 70.653 kg/s, coal_flow: 15.464 kg/s}

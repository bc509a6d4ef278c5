title: Trial of a four-stroke diesel engine
exams: [gate, ese, rpsc]
difficulty: medium
level: direct
family: engine-trial
givens:
  cylinders: {of: [4, 6], exact: true}
  bore: {from: 90, to: 120, step: 5, unit: mm}
  stroke: {formula: 1.2 * bore, step: 5, unit: mm}
  speed: {from: 1400, to: 2200, step: 200, unit: rpm}
  mean_pressure: {from: 750, to: 950, step: 50, unit: kPa}
  brake_share: {from: 0.76, to: 0.86, step: 0.02}
  torque: {formula: brake_share * mean_pressure * cylinders * bore^2 * stroke / 16, step: 10, unit: N·m}
  calorific_value: {of: [42, 42.5, 43], unit: MJ/kg}
  fuel_flow: {formula: torque * speed / calorific_value / (0.2 + mean_pressure / 6500 kPa), step: 0.5, unit: kg/h}
unprinted: [brake_share]
solver: thermo.engines.four_stroke_trial
require: [mechanical_efficiency > 0.72, mechanical_efficiency < 0.88]
let:
  indicated_efficiency: {formula: indicated_power / (fuel_flow * calorific_value), unit: '%'}
  brake_pressure: {formula: mechanical_efficiency * mean_pressure, unit: kPa}
text: >
  A {{ cylinders }}-cylinder, four-stroke diesel engine has a bore of {{ bore }} and a stroke of {{ stroke }}. On
  test at {{ speed }}, the indicated mean effective pressure is {{ mean_pressure }} [[brake_power,
  mechanical_efficiency, consumption, thermal_efficiency, brake_pressure: and the brake torque is {{ torque }}]].
  [[consumption, thermal_efficiency, indicated_efficiency: The engine burns {{ fuel_flow }} of fuel whose calorific
  value is {{ calorific_value }}.]]
ask:
  brake_power:
    prompt: The brake power
    marks: 2
    unit: kW
    decimals: 1
  indicated_power:
    prompt: The indicated power of the engine
    unit: kW
    decimals: 1
    marks: 3
    slips:
      - value: 2 * indicated_power
        why: A four-stroke cylinder has one working stroke in two revolutions, not in each.
      - value: indicated_power / cylinders
        why: That is the power of one cylinder.
      - value: indicated_power * 4 / pi
        why: The area of the piston is $\pi D^2/4$, not $D^2$.
      - value: indicated_power / 2
        why: The four strokes take two revolutions, so the speed is divided by 2, not by 4.
      - value: indicated_power * bore / stroke
        why: The swept volume is the area of the piston times the stroke, not times the bore.
  mechanical_efficiency:
    prompt: The mechanical efficiency
    marks: 1
    unit: '%'
    decimals: 1
    within: [0, 100]
    follows: brake_power / indicated_power
  consumption:
    prompt: The brake specific fuel consumption
    marks: 1
    unit: kg/kWh
    decimals: 3
    follows: fuel_flow / brake_power
  thermal_efficiency:
    prompt: The brake thermal efficiency
    unit: '%'
    decimals: 1
    within: [0, 100]
    options_between: [0, 0.6]
    marks: 2
    follows: brake_power / (fuel_flow * calorific_value)
  indicated_efficiency:
    prompt: The indicated thermal efficiency
    unit: '%'
    decimals: 1
    within: [0, 100]
    marks: 1
    follows: indicated_power / (fuel_flow * calorific_value)
  brake_pressure:
    prompt: The brake mean effective pressure
    unit: kPa
    decimals: 0
    marks: 2
    follows: mechanical_efficiency * mean_pressure
parts:
  - prompt: Calculate the brake power, the indicated power and the mechanical efficiency.
    asks: [brake_power, indicated_power, mechanical_efficiency]
  - prompt: 'Determine the brake specific fuel consumption, the brake and indicated thermal efficiencies, and the brake mean effective pressure.'
    asks: [consumption, thermal_efficiency, indicated_efficiency, brake_pressure]
solution: |
  The brake power is the torque $T$ times the angular speed, with $N$ in rpm and the power in kW:

  $$BP = \frac{2\pi N T}{60 \times 1000} = \frac{2\pi \times {{ speed|num }} \times {{ torque|num }} }{60 \times 1000} = {{ brake_power }}$$
  ---
  With a bore $D$ and a stroke $L$ in metres, the swept volume of all the $k$ cylinders is

  $$V_s = k\,\frac{\pi}{4}D^2L = {{ cylinders }} \times \frac{\pi}{4} \times {{ bore|num('m') }}^2 \times {{ stroke|num('m') }} = {{ swept }}$$
  ---
  The work of one cycle is the mean effective pressure times the swept volume, and a four-stroke engine completes
  one cycle in two revolutions:

  $$IP = p_m V_s \frac{N}{2 \times 60} = {{ mean_pressure|num }} \times {{ swept|num }} \times \frac{ {{ speed|num }} }{120} = {{ indicated_power }}$$
  ---
  The mechanical efficiency is the fraction of the indicated power that reaches the shaft:

  $$\eta_m = \frac{BP}{IP} = \frac{ {{ brake_power|num }} }{ {{ indicated_power|num }} } = {{ mechanical_efficiency }}$$
  ---
  The specific fuel consumption is the fuel burnt in an hour for each kilowatt of brake power:

  $$\text{BSFC} = \frac{\dot m_f}{BP} = \frac{ {{ fuel_flow|num }} }{ {{ brake_power|num }} } = {{ consumption }}$$
  ---
  The brake thermal efficiency compares the brake power with the energy supplied by the fuel (1 h = 3600 s, calorific value in kJ/kg):

  $$\eta_{bt} = \frac{BP}{\dot m_f\,CV} = \frac{ {{ brake_power|num }} \times 3600}{ {{ fuel_flow|num }} \times {{ calorific_value|num('kJ/kg') }} } = {{ thermal_efficiency }}$$
  ---
  The indicated thermal efficiency compares the indicated power with the same supply:

  $$\eta_{it} = \frac{IP}{\dot m_f\,CV} = \frac{ {{ indicated_power|num }} \times 3600}{ {{ fuel_flow|num }} \times {{ calorific_value|num('kJ/kg') }} } = {{ indicated_efficiency }}$$
  ---
  For the same swept volume and speed, the mean effective pressures are in the ratio of the powers:

  $$p_b = \eta_m\,p_m = {{ mechanical_efficiency|si }} \times {{ mean_pressure|num }} = {{ brake_pressure }}$$
examples:
  - source: Per cycle of two revolutions, 15 a second. The gas does 4 × 240π J, the shaft 800π J, and the fuel is 1/6 g, or 7 kJ.
    givens: {cylinders: 4, bore: 100 mm, stroke: 120 mm, speed: 1800 rpm, mean_pressure: 800 kPa, torque: 200 N·m, fuel_flow: 9 kg/h, calorific_value: 42 MJ/kg}
    answers: {brake_power: 37.699 kW, indicated_power: 45.239 kW, mechanical_efficiency: 83.333 %,
      consumption: 0.23873 kg/kWh, thermal_efficiency: 35.904 %, indicated_efficiency: 43.085 %, brake_pressure: 666.67 kPa}

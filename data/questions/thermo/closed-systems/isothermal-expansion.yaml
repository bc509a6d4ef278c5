title: Work of an isothermal expansion
exams: [gate, ese, ssc]
difficulty: easy
level: direct
family: isothermal-expansion
givens:
  substance:
    rows:
      - {gas: air, gas_constant: 0.287 kJ/(kg·K)}
      - {gas: nitrogen, gas_constant: 0.297 kJ/(kg·K)}
      - {gas: oxygen, gas_constant: 0.26 kJ/(kg·K)}
      - {gas: argon, gas_constant: 0.208 kJ/(kg·K)}
  mass: {from: 0.5, to: 3, step: 0.5, unit: kg}
  temperature: {of: [47, 77, 97, 127, 157, 177], unit: °C}
  start_pressure: {from: 400, to: 1000, step: 100, unit: kPa}
  end_pressure: {of: [100, 120, 150, 200], unit: kPa}
solver: thermo.closed_systems.isothermal_expansion
text: >
  In a cylinder, {{ mass }} of {{ gas }} (an ideal gas, $R = {{ gas_constant }}$) expands reversibly
  from {{ start_pressure }} to {{ end_pressure }} while its temperature is held at {{ temperature }}.
ask:
  work:
    prompt: The work done by the gas
    unit: kJ
    decimals: 1
    slips:
      - with: {temperature: temperature - 273.15 K}
        why: The gas law needs the temperature in kelvins.
      - value: work / ln(10)
        why: Integrating $dV/V$ gives the natural logarithm, not the logarithm to base 10.
      - value: mass * gas_constant * temperature * (start_pressure / end_pressure - 1)
        why: That is $p_1(V_2 - V_1)$, but the pressure falls as the gas expands.
      - value: mass * gas_constant * temperature * (start_pressure / end_pressure - end_pressure / start_pressure) / 2
        why: An isotherm is a hyperbola, so the mean of the end pressures overstates the area under it.
solution: |
  At constant temperature $p = mRT/V$, so $W = \int p\,dV = mRT \ln(V_2/V_1)$, and $V_2/V_1 = p_1/p_2$.
  With $T$ in kelvins,

  $$W = {{ mass|num }} \times {{ gas_constant|num }} \times {{ temperature|num('K', 5) }} \times \ln\frac{ {{ start_pressure|num }} }{ {{ end_pressure|num }} } = {{ work }}$$
examples:
  - source: isothermal_work_compression of the fluids library, for the reverse process.
    givens: {mass: 2 kg, gas_constant: 0.287 kJ/(kg·K), temperature: 127 °C, start_pressure: 600 kPa, end_pressure: 100 kPa}
    answers: {work: 411.54 kJ}

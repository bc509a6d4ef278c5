title: Entropy change of an ideal gas
exams: [gate, ese]
difficulty: easy
level: direct
family: ideal-gas-entropy
givens:
  mass: {from: 1.5, to: 5, step: 0.5, unit: kg}
  start_temperature: {of: [17, 27, 37, 47], unit: °C}
  end_temperature: {from: 277, to: 527, step: 50, unit: °C}
  start_pressure: {of: [100, 120, 150], unit: kPa}
  end_pressure: {from: 250, to: 500, step: 50, unit: kPa}
  cp: 1.005 kJ/(kg·K)
  gas_constant: 0.287 kJ/(kg·K)
solver: thermo.entropy.ideal_gas_change
require: [temperature_term > 1.7 * pressure_term]
text: >
  The state of {{ mass }} of air changes from {{ start_pressure }} and {{ start_temperature }} to
  {{ end_pressure }} and {{ end_temperature }}. Air may be taken as an ideal gas with $c_p = {{ cp }}$
  and $R = {{ gas_constant }}$.
ask:
  entropy_rise:
    prompt: The increase in the entropy of the air
    unit: kJ/K
    slips:
      - value: mass * (temperature_term + pressure_term)
        why: A rise of pressure lowers the entropy, so the pressure term is subtracted.
      - value: mass * temperature_term
        why: That holds at constant pressure, but here the pressure changes too.
      - with: {cp: cp - gas_constant}
        why: $c_v$ goes with the ratio of volumes; with the ratio of pressures $c_p$ is needed.
      - value: entropy_rise / ln(10)
        why: The logarithms are natural, not to base 10.
      - with: {start_temperature: start_temperature - 273.15 K, end_temperature: end_temperature - 273.15 K}
        why: The ratio of temperatures must be taken in kelvins.
solution: |
  Entropy is a property, so the path does not matter. Integrating $T\,ds = dh - v\,dp$ with $dh = c_p\,dT$ and $v = RT/p$, and taking temperatures in kelvin,

  $$\Delta S = m\left(c_p \ln\frac{T_2}{T_1} - R \ln\frac{p_2}{p_1}\right) = {{ mass|num }} \left({{ cp|num }} \ln\frac{ {{ end_temperature|num('K', 5) }} }{ {{ start_temperature|num('K', 5) }} } - {{ gas_constant|num }} \ln\frac{ {{ end_pressure|num }} }{ {{ start_pressure|num }} }\right)$$

  $$\Delta S = {{ mass|num }} \times ({{ temperature_term|num }} - {{ pressure_term|num }}) = {{ entropy_rise }}$$
examples:
  - source: dQ/T integrated by scipy's quad, at constant volume and then at constant temperature.
    givens: {mass: 2 kg, start_temperature: 27 °C, end_temperature: 427 °C, start_pressure: 100 kPa, end_pressure: 300 kPa}
    answers: {entropy_rise: 1.0719 kJ/K}

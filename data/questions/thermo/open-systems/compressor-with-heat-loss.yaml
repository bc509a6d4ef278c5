title: Power of a cooled air compressor
exams: [gate, ese, rpsc]
difficulty: medium
level: direct
givens:
  mass_flow: {from: 0.6, to: 2, step: 0.2, unit: kg/s}
  inlet_temperature: {of: [17, 20, 25, 27, 30], unit: °C}
  exit_temperature: {from: 110, to: 170, step: 10, unit: °C}
  inlet_speed: {of: [20, 30, 40], unit: m/s}
  exit_speed: {from: 100, to: 150, step: 10, unit: m/s}
  heat_loss: {from: 10, to: 50, step: 5, unit: kW}
  cp: 1.005 kJ/(kg·K)
solver: thermo.open_systems.cooled_compressor
require: [heat_loss > 0.08 * power, heat_loss < 0.25 * power]
text: >
  A compressor takes in {{ mass_flow }} of air at {{ inlet_temperature }} and {{ inlet_speed }}, and
  delivers it steadily at {{ exit_temperature }} and {{ exit_speed }}. Its cooling jacket removes
  {{ heat_loss }} from the air. Take $c_p = {{ cp }}$, and neglect the change in potential energy.
ask:
  power:
    prompt: The power input to the compressor
    unit: kW
    decimals: 1
    slips:
      - value: power - 2 * heat_loss
        why: The heat loss was subtracted. The shaft must also supply the heat that is lost, so it is added.
      - value: power - heat_loss
        why: The compressor is not adiabatic; the heat removed by the jacket must be counted.
      - with: {cp: cp / 1.4}
        why: A flowing gas carries enthalpy, so $c_p$ is needed, not $c_v$.
      - value: power + mass_flow * kinetic_rise
        why: Kinetic energy per unit mass is $V^2/2$, not $V^2$.
      - value: power - 2 * mass_flow * kinetic_rise
        why: The change in kinetic energy was subtracted. The air gains kinetic energy, which adds to the power needed.
solution: |
  Each kilogram of air gains enthalpy and kinetic energy (the factor 1000 converts J/kg to kJ/kg):

  $$\Delta h = c_p(T_2 - T_1) = {{ cp|num }} \times ({{ exit_temperature|num }} - {{ inlet_temperature|num }}) = {{ enthalpy_rise }}$$

  $$\Delta e_k = \frac{V_2^2 - V_1^2}{2} = \frac{ {{ exit_speed|num }}^2 - {{ inlet_speed|num }}^2}{2 \times 1000} = {{ kinetic_rise }}$$

  By the steady-flow energy equation, the shaft supplies these and the heat removed:

  $$P = \dot m(\Delta h + \Delta e_k) + \dot Q = {{ mass_flow|num }} \times ({{ enthalpy_rise|num }} + {{ kinetic_rise|num }}) + {{ heat_loss|num }} = {{ power|to('kW') }}$$
examples:
  - source: The rise in stagnation temperature, by T_stagnation_ideal of the fluids library.
    givens: {mass_flow: 1.2 kg/s, inlet_temperature: 27 °C, exit_temperature: 150 °C, inlet_speed: 30 m/s, exit_speed: 120 m/s, heat_loss: 25 kW}
    answers: {power: 181.44 kW}

title: Exit velocity of an adiabatic nozzle
exams: [gate, ese, ssc]
difficulty: easy
level: direct
family: adiabatic-nozzle
givens:
  inlet_temperature: {from: 450, to: 600, step: 10, unit: K, exact: true}
  exit_temperature: {from: 400, to: 570, step: 5, unit: K, exact: true}
  inlet_speed: {from: 100, to: 180, step: 10, unit: m/s}
  cp: 1.005 kJ/(kg·K)
solver: thermo.open_systems.adiabatic_nozzle
require: [enthalpy_drop > 24 kJ/kg, enthalpy_drop < 71 kJ/kg]
text: >
  Air ($c_p = {{ cp }}$) flows steadily through an insulated horizontal nozzle. It enters at
  {{ inlet_temperature }} with a velocity of {{ inlet_speed }}, and leaves at {{ exit_temperature }}.
ask:
  exit_speed:
    prompt: The velocity at the exit
    unit: m/s
    decimals: 0
    options_between: [inlet_speed, 10 * exit_speed]
    slips:
      - value: sqrt(2 * enthalpy_drop)
        why: The kinetic energy at the inlet was left out; $V_1^2$ must be added under the root.
      - value: inlet_speed + sqrt(2 * enthalpy_drop)
        why: The inlet velocity was added to $\sqrt{2\,\Delta h}$; kinetic energies add, not velocities.
      - value: sqrt(inlet_speed^2 + enthalpy_drop)
        why: Kinetic energy is $V^2/2$, so the enthalpy drop is doubled under the root.
      - value: sqrt(inlet_speed^2 + 2 * enthalpy_drop / 1000)
        why: The enthalpy drop must be in J/kg before it is added to $V^2/2$.
      - with: {cp: cp / 1.4}
        why: A flowing gas carries enthalpy, so $c_p$ is needed, not $c_v$.
solution: |
  With no heat, work or change of level, the steady-flow energy equation is
  $h_1 + V_1^2/2 = h_2 + V_2^2/2$. For air $h_1 - h_2 = c_p(T_1 - T_2)$. With $c_p$ in J/(kg·K),

  $$V_2 = \sqrt{V_1^2 + 2c_p(T_1 - T_2)} = \sqrt{ {{ inlet_speed|num }}^2 + 2 \times {{ cp|si }} \times ({{ inlet_temperature|num }} - {{ exit_temperature|num }})} = {{ exit_speed }}$$
examples:
  - source: The speed at which T_stagnation_ideal of the fluids library equals its value at the inlet.
    givens: {inlet_temperature: 500 K, exit_temperature: 450 K, inlet_speed: 120 m/s}
    answers: {exit_speed: 338.97 m/s}

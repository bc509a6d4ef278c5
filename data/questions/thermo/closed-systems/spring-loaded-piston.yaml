title: Gas expanding against a spring
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  start_pressure: {from: 120, to: 300, step: 20, unit: kPa}
  start_volume: {of: [0.02, 0.025, 0.03, 0.04, 0.05], unit: m^3}
  end_volume: {of: [0.05, 0.06, 0.075, 0.08, 0.1], unit: m^3}
  area: {of: [0.1, 0.15, 0.2, 0.25], unit: m^2}
  stiffness: {from: 60, to: 200, step: 20, unit: kN/m}
solver: thermo.closed_systems.spring_loaded_piston
require: [end_volume > 1.45 * start_volume, end_volume < 3.1 * start_volume, end_pressure > 1.4 * start_pressure, end_pressure < 3.5 * start_pressure]
text: >
  A frictionless piston of area {{ area }} holds {{ start_volume }} of gas in equilibrium at
  {{ start_pressure }}, against a constant outside pressure. A linear spring of stiffness
  {{ stiffness }} just touches the piston and exerts no force. The gas is now heated slowly until its
  volume is {{ end_volume }}.
figure: thermo.closed_systems.spring_loaded_piston
ask:
  end_pressure:
    prompt: The final pressure of the gas
    unit: kPa
    decimals: 0
    options_between: [start_pressure, 10 * end_pressure]
  work:
    prompt: The total work done by the gas
    unit: kJ
    decimals: 2
    marks: 3
    follows: (start_pressure + end_pressure) / 2 * (end_volume - start_volume)
    slips:
      - value: start_pressure * (end_volume - start_volume)
        why: That leaves out the work of compressing the spring.
      - value: stiffness * travel^2 / 2
        why: That is the work on the spring alone; the gas also pushes back the outside pressure.
      - value: end_pressure * (end_volume - start_volume)
        why: The pressure rises gradually to its final value, so the mean pressure does the work.
      - value: end_pressure * end_volume - start_pressure * start_volume
        why: Boundary work is $\int p\,dV$, not the change in $pV$.
parts:
  - Determine the final pressure and the work done by the gas.
solution: |
  The piston compresses the spring by

  $$x = \frac{V_2 - V_1}{A} = \frac{ {{ end_volume|num }} - {{ start_volume|num }} }{ {{ area|num }} } = {{ travel|to('m') }}$$
  ---
  The force of the spring, spread over the piston, adds to the initial pressure:

  $$p_2 = p_1 + \frac{kx}{A} = {{ start_pressure|num }} + \frac{ {{ stiffness|num }} \times {{ travel|num('m') }} }{ {{ area|num }} } = {{ end_pressure }}$$
  ---
  The pressure is linear in the volume, so the work is the area of a trapezium:

  $$W = \frac{p_1 + p_2}{2}(V_2 - V_1) = \frac{ {{ start_pressure|num }} + {{ end_pressure|num }} }{2} \times ({{ end_volume|num }} - {{ start_volume|num }}) = {{ work }}$$
solution_figure: thermo.closed_systems.spring_work
examples:
  - source: By forces. 40 kN moves 0.2 m (8 kJ), and the spring stores 100 × 0.2²/2 = 2 kJ and adds 20 kN.
    givens: {start_pressure: 200 kPa, start_volume: 0.04 m^3, end_volume: 0.08 m^3, area: 0.2 m^2, stiffness: 100 kN/m}
    answers: {end_pressure: 300 kPa, work: 10 kJ}

title: Mass carried by a cantilever and a spring
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  layout: {of: [series, parallel]}
  length: {from: 0.6, to: 1.2, step: 0.2, unit: m}
  rigidity: {from: 600, to: 1800, step: 300, unit: N·m^2}
  stiffness: {from: 3, to: 9, step: 1, unit: kN/m}
  mass: {from: 4, to: 12, step: 2, unit: kg}
let:
  beam: {formula: 3 * rigidity / length^3, unit: kN/m}
  in_series: beam * stiffness / (beam + stiffness)
  combined: {formula: in_series if layout == 'series' else beam + stiffness, unit: kN/m}
  frequency: sqrt(combined / mass)
require: [beam < 3 * stiffness, stiffness < 3 * beam]
text: >
  The mass shown vibrates vertically. The cantilever has a flexural rigidity of {{ rigidity }}. Neglect the masses of
  the beam and the spring.
figure: vibrations.systems.beam_and_spring
ask:
  frequency:
    prompt: The natural frequency
    unit: rad/s
    decimals: 1
    slips:
      - {value: sqrt((beam + stiffness if layout == 'series' else in_series) / mass), why: 'This confuses series with parallel; springs with the same force are in series, and those with the same deflection are in parallel.'}
      - {value: sqrt(stiffness / mass), why: 'This uses the stiffness of the coil spring alone; the beam also acts as a spring.'}
      - {value: sqrt(beam / mass), why: The coil spring was left out.}
      - {with: {rigidity: 16 * rigidity}, why: The stiffness $48EI/L^3$ belongs to a simply supported beam.}
      - {value: frequency / (2 * pi), why: That is the frequency in hertz.}
solution: |
  The cantilever acts as a spring, whose stiffness at the tip is

  $$k_b = \frac{3EI}{L^3} = \frac{3 \times {{ rigidity|num }} }{ {{ length|num }}^3}\ \text{N/m} = {{ beam }}$$

  {% if layout == 'series' %}
  The beam and the coil spring carry the same force, so they are in series:

  $$k_e = \frac{k_bk}{k_b + k} = \frac{ {{ beam|num }} \times {{ stiffness|num }} }{ {{ beam|num }} + {{ stiffness|num }} } = {{ combined }}$$
  {% else %}
  The beam and the coil spring deflect equally, so they are in parallel:

  $$k_e = k_b + k = {{ beam|num }} + {{ stiffness|num }} = {{ combined }}$$
  {% endif %}

  The natural frequency is

  $$\omega_n = \sqrt{\frac{k_e}{m}} = \sqrt{\frac{ {{ combined|si }} }{ {{ mass|num }} }} = {{ frequency }}$$
examples:
  - source: The deflection under a unit load, from a beam-element model.
    givens: {layout: parallel, length: 1.2 m, rigidity: 1200 N·m^2, stiffness: 4 kN/m, mass: 8 kg}
    answers: {frequency: 27.576 rad/s}

title: Flywheel speed after a punching stroke
exams: [gate, ese, rpsc, ssc]
difficulty: medium
level: multi-step
family: punch-flywheel
givens:
  mass: {from: 200, to: 400, step: 25, unit: kg}
  gyration:
    of: [0.4, 0.5, 0.6]
    unit: m
  speed: {from: 200, to: 300, step: 20, unit: rpm}
  energy: {from: 4, to: 10, step: 1, unit: kJ}
let:
  omega: {formula: speed, unit: rad/s}
  after: {formula: speed * sqrt(1 - 2 * energy / (mass * gyration^2 * omega^2)), unit: rpm}
  stored: {formula: mass * gyration^2 * omega^2 / 2, unit: kJ}
require: [0.7 * speed < after < 0.88 * speed]
text: The flywheel of a press has a mass of {{ mass }} and a radius of gyration of {{ gyration }}. It rotates at {{ speed }} just before
  a stroke, during which it gives up {{ energy }}.
ask:
  after:
    prompt: The speed just after the stroke
    unit: rpm
    options_between: [0 rpm, speed]
    slips:
      - {value: after^2 / speed, why: 'This takes the speed as proportional to the energy; the energy varies as the square of the speed.'}
      - with: {energy: energy / 2}
        why: This takes the kinetic energy as $I\omega^2$; it is $I\omega^2/2$.
      - with: {energy: 2 * energy}
        why: This uses $I = mk^2/2$; with the radius of gyration, $I = mk^2$.
      - {value: sqrt(speed^2 - after^2), why: That is the speed at which the wheel would hold just the energy given up.}
      - {value: speed - after, why: 'That is the drop in speed, not the speed that remains.'}
solution: |
  The initial angular speed is

  $$\omega_1 = \frac{2\pi N_1}{60} = \frac{2\pi \times {{ speed|num }} }{60} = {{ omega }}$$
  ---
  With $I = mk^2$, the initial kinetic energy is

  $$E_1 = \tfrac{1}{2}mk^2\omega_1^2 = \tfrac{1}{2} \times {{ mass|num }} \times {{ gyration|num }}^2 \times {{ omega|num }}^2\ \text{J} = {{ stored }}$$
  ---
  The stroke takes the energy $\Delta E$ from this. Kinetic energy is proportional to the square of the speed, so

  $$N_2 = N_1\sqrt{\frac{E_1 - \Delta E}{E_1} } = {{ speed|num }} \times \sqrt{\frac{ {{ stored|num }} - {{ energy|num }} }{ {{ stored|num }} } } = {{ after }}$$
examples:
  - source: Root-finding on the integral of angular momentum over speed.
    givens: {mass: 325 kg, gyration: 0.4 m, speed: 220 rpm, energy: 7 kJ}
    answers: {after: 154.43 rpm}

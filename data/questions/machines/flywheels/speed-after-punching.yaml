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
require: [0.7 * speed < after < 0.88 * speed]
text: The flywheel of a press has a mass of {{ mass }} and a radius of gyration of {{ gyration }}. It turns at {{ speed }} just before
  a stroke, during which it gives up {{ energy }}.
ask:
  after:
    prompt: The speed just after the stroke
    unit: rpm
    options_between: [0 rpm, speed]
    slips:
      - {value: after^2 / speed, why: Energy goes as the square of the speed.}
      - with: {energy: energy / 2}
        why: The half in the kinetic energy is left out.
      - with: {energy: 2 * energy}
        why: With the radius of gyration, $I = mk^2$ with no half.
      - {value: sqrt(speed^2 - after^2), why: That is the speed at which the wheel would hold just the energy given up.}
      - {value: speed - after, why: That is the drop in speed.}
solution: |
  The angular speed is

  $$\omega = \frac{2\pi N}{60} = \frac{2\pi \times {{ speed|num }} }{60} = {{ omega }}$$
  ---
  The kinetic energy, which goes as the square of the speed, falls by the energy given up:

  $$N_2 = {{ speed }}  \times \sqrt{1 - \frac{2 \times {{ energy }} }{ {{ mass }}  \times \left({{ gyration }} \right)^{2} \times \left({{ omega }} \right)^{2}} } = {{ after }}$$
examples:
  - source: Root-finding on the integral of angular momentum over speed.
    givens: {mass: 325 kg, gyration: 0.4 m, speed: 220 rpm, energy: 7 kJ}
    answers: {after: 154.43 rpm}

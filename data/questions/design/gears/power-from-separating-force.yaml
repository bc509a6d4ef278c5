title: Power from the separating force of a gear
exams: [gate, ese]
difficulty: medium
level: multi-step
family: gear-tooth-force
givens:
  radial: {from: 600, to: 1500, step: 100, unit: N}
  diameter: {from: 100, to: 200, step: 20, unit: mm}
  speed:
    of: [600, 720, 960, 1440]
    unit: rpm
  pressure: 20 degree
let:
  force: {formula: radial / tan(pressure), unit: N}
  omega: {formula: speed, unit: rad/s}
  power: {formula: force * omega * diameter / 2, unit: kW}
text: A spur gear of pitch diameter {{ diameter }} and pressure angle {{ pressure }} runs at {{ speed }}. The radial force on its teeth
  is {{ radial }}.
ask:
  power:
    prompt: The power transmitted
    unit: kW
    slips:
      - {value: power * tan(pressure), why: The radial force does no work.}
      - {value: power / cos(pressure), why: That uses the normal force on the tooth.}
      - {value: 2 * power, why: The pitch-line speed is found from the radius.}
      - {value: power * tan(pressure)^2, why: 'The radial force is divided by the tangent, not multiplied.'}
solution: |
  Only the tangential force does work:

  $$F_t = \frac{ {{ radial }} }{\tan\left({{ pressure }} \right)} = {{ force }}$$
  ---
  The angular speed is

  $$\omega = \frac{2\pi N}{60} = \frac{2\pi \times {{ speed|num }} }{60} = {{ omega }}$$
  ---
  The power is this force times the pitch-line speed:

  $$P = \frac{ {{ force }}  \times {{ omega }}  \times {{ diameter }} }{2} = {{ power }}$$
examples:
  - source: The normal tooth force times the speed of the base circle.
    givens: {radial: 1100 N, diameter: 180 mm, speed: 600 rpm, pressure: 20 degree}
    answers: {power: 17.09 kW}

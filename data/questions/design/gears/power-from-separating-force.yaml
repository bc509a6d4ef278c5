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
      - {value: power * tan(pressure), why: The radial force was multiplied by the pitch-line speed; only the tangential force does work.}
      - {value: power / 2, why: The pitch diameter was halved twice in finding the pitch-line speed.}
      - {value: power / cos(pressure), why: That uses the normal force on the tooth.}
      - {value: 2 * power, why: The pitch-line speed was taken as $\omega d$ instead of $\omega d/2$.}
      - {value: power * tan(pressure)^2, why: 'The radial force was multiplied by $\tan\phi$ instead of being divided by it.'}
solution: |
  Only the tangential force does work. The radial force is $F_r = F_t\tan\phi$, where $\phi$ is the pressure angle, so

  $$F_t = \frac{F_r}{\tan\phi} = \frac{ {{ radial|num }} }{\tan {{ pressure }} } = {{ force }}$$
  ---
  The angular speed is

  $$\omega = \frac{2\pi N}{60} = \frac{2\pi \times {{ speed|num }} }{60} = {{ omega }}$$
  ---
  The power is the tangential force times the pitch-line speed $\omega d/2$:

  $$P = F_t\frac{\omega d}{2} = {{ force|num }} \times \frac{ {{ omega|num }} \times {{ diameter|si }} }{2}\ \mathrm{W} = {{ power }}$$
examples:
  - source: The normal tooth force times the speed of the base circle.
    givens: {radial: 1100 N, diameter: 180 mm, speed: 600 rpm, pressure: 20 degree}
    answers: {power: 17.09 kW}

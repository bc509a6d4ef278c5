title: Spring force of a single-plate clutch
exams: [gate, ese, rpsc, ssc]
difficulty: medium
level: multi-step
family: plate-clutch
givens:
  power: {from: 15, to: 45, step: 5, unit: kW}
  speed:
    of: [1500, 1800, 2400]
    unit: rpm
  outer:
    of: [220, 240, 260]
    unit: mm
  inner:
    of: [140, 150, 160]
    unit: mm
  friction:
    of: [0.25, 0.3, 0.35]
let:
  omega: {formula: speed, unit: rad/s}
  torque: {formula: power / omega, unit: N·m}
  radius: {formula: (outer + inner) / 4, unit: mm}
  force: {formula: power / (omega * 2 * friction * radius), unit: N}
text: A single-plate clutch, effective on both sides, transmits {{ power }} at {{ speed }}. Its linings have outer and inner diameters of {{ outer }}
  and {{ inner }}, and a coefficient of friction of {{ friction }}. Assume uniform wear.
ask:
  force:
    prompt: The axial force required
    unit: N
    slips:
      - {value: 2 * force, why: That counts one friction face; a plate effective on both sides has two.}
      - {value: force / 2, why: The diameters were used as radii.}
      - {value: force * 2 * radius / outer, why: 'Friction acts at the mean radius, not the outer one.'}
      - {value: force * 2 * radius / inner, why: 'Friction acts at the mean radius, not the inner one.'}
solution: |
  The angular speed and the torque transmitted are

  $$\omega = \frac{2\pi N}{60} = \frac{2\pi \times {{ speed|num }} }{60} = {{ omega }}, \qquad T = \frac{P}{\omega} = \frac{ {{ power|si }} }{ {{ omega|num }} } = {{ torque }}$$
  ---
  With uniform wear, friction acts at the mean radius:

  $$r_m = \frac{D + d}{4} = \frac{ {{ outer|num }} + {{ inner|num }} }{4} = {{ radius }}$$
  ---
  The same axial force $W$ presses both faces, so $T = 2\mu Wr_m$:

  $$W = \frac{T}{2\mu r_m} = \frac{ {{ torque|num }} }{2 \times {{ friction }} \times {{ radius|si }} } = {{ force }}$$
examples:
  - source: Force and torque integrated over a pressure that varies inversely as the radius.
    givens: {power: 30 kW, speed: 1500 rpm, outer: 240 mm, inner: 140 mm, friction: 0.3}
    answers: {force: 3350.6 N}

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
  radius: {formula: (outer + inner) / 4, unit: mm}
  force: {formula: power / (omega * 2 * friction * radius), unit: N}
text: A single-plate clutch, effective on both sides, transmits {{ power }} at {{ speed }}. Its linings have diameters of {{ outer }}
  and {{ inner }}, and a coefficient of friction of {{ friction }}. Assume uniform wear.
ask:
  force:
    prompt: The axial force required
    unit: N
    slips:
      - {value: 2 * force, why: There are two friction faces.}
      - {value: force / 2, why: The diameters were used as radii.}
      - {value: force * 2 * radius / outer, why: 'Friction acts at the mean radius, not the outer one.'}
      - {value: force * 2 * radius / inner, why: 'Friction acts at the mean radius, not the inner one.'}
solution: |
  The angular speed is

  $$\omega = \frac{2\pi N}{60} = \frac{2\pi \times {{ speed|num }} }{60} = {{ omega }}$$
  ---
  With uniform wear, friction acts at the mean radius:

  $$r_m = \frac{ {{ outer }}  + {{ inner }} }{4} = {{ radius }}$$
  ---
  The same axial force presses both faces, so $T = 2\mu Wr_m$:

  $$W = \frac{ {{ power }} }{ {{ omega }}  \times 2 \times {{ friction }}  \times {{ radius }} } = {{ force }}$$
examples:
  - source: Force and torque integrated over a pressure that varies inversely as the radius.
    givens: {power: 30 kW, speed: 1500 rpm, outer: 240 mm, inner: 140 mm, friction: 0.3}
    answers: {force: 3350.6 N}

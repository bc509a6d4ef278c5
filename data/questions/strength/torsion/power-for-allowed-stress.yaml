title: Power that a hollow shaft can transmit
exams: [gate, ese, rpsc, ssc]
difficulty: medium
level: multi-step
family: shaft-power
givens:
  outside: {from: 60, to: 120, step: 10, unit: mm}
  wall: {of: [8, 10, 12], unit: mm}
  bore: {formula: outside - 2 * wall, unit: mm}
  stress: {from: 40, to: 70, step: 10, unit: MPa}
  speed: {from: 120, to: 360, step: 60, unit: rpm}
let:
  torque: {formula: pi * stress * (outside^4 - bore^4) / (16 * outside), unit: N·m}
  power: torque * speed
text: >
  A hollow shaft with outer and inner diameters of {{ outside }} and {{ bore }} rotates at {{ speed }}. The shear stress must not exceed
  {{ stress }}.
ask:
  power:
    prompt: The maximum power that it can transmit
    unit: kW
    decimals: 1
    slips:
      - {with: {bore: 0 mm}, why: That is a solid shaft.}
      - {value: power / 2, why: That uses the outer diameter in place of the outer radius in $T = \tau J/R$.}
      - {value: pi * stress * (outside^3 - bore^3) / 16 * speed, why: 'That subtracts the section moduli, as $D^3 - d^3$; only polar moments may be subtracted.'}
      - {value: power * outside / bore, why: 'That allows the limiting stress at the bore, but the stress is maximum at the outer surface.'}
      - {value: power / (2 * pi), why: That uses revolutions per second in place of radians per second.}
solution: |
  The stress is maximum at the outer surface, which limits the torque to $T = \tau J/(D/2)$:

  $$T = \frac{\pi\tau(D^4 - d^4)}{16D} = \frac{\pi \times {{ stress|num }}\,({{ outside|num }}^4 - {{ bore|num }}^4)}{16 \times {{ outside|num }} }\ \text{N·mm} = {{ torque }}$$

  $$P = \frac{2\pi NT}{60} = \frac{2\pi \times {{ speed|num }} \times {{ torque|num }} }{60}\ \text{W} = {{ power }}$$
examples:
  - source: The moment of the shear stress integrated over the ring.
    givens: {outside: 110 mm, wall: 10 mm, bore: 90 mm, stress: 40 MPa, speed: 360 rpm}
    answers: {power: 217.49 kW}

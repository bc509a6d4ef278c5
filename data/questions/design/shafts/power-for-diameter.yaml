title: Power that a keyed shaft can transmit
exams: [gate, ese, rpsc, ssc]
difficulty: medium
level: multi-step
family: shaft-torque
givens:
  diameter: {from: 30, to: 70, step: 5, unit: mm}
  allowable: {from: 40, to: 60, step: 5, unit: MPa}
  speed:
    of: [300, 480, 600, 720, 960]
    unit: rpm
  loss:
    of: [20, 25]
    unit: '%'
let:
  torque: {formula: (1 - loss) * pi * diameter^3 * allowable / 16, unit: N·m}
  omega: {formula: speed, unit: rad/s}
  power: {formula: torque * omega, unit: kW}
text: A solid shaft of diameter {{ diameter }} runs at {{ speed }}. The allowable shear stress is {{ allowable }}, and a keyway reduces
  the torsional strength by {{ loss }}. Neglect bending.
ask:
  power:
    prompt: The maximum power that it can transmit
    unit: kW
    slips:
      - {value: power / (1 - loss), why: The keyway is left out.}
      - {value: power / 2, why: That uses the section modulus for bending.}
      - {value: power * loss / (1 - loss), why: That is the capacity lost to the keyway.}
      - {value: power / (1 - loss)^2, why: The keyway lowers the strength; it does not raise it.}
solution: |
  The keyway reduces the torque that the plain shaft could carry:

  $$T = \frac{\left(1 - {{ loss }} \right) \times \pi  \times \left({{ diameter }} \right)^{3} \times {{ allowable }} }{16} = {{ torque }}$$
  ---
  The angular speed is

  $$\omega = \frac{2\pi N}{60} = \frac{2\pi \times {{ speed|num }} }{60} = {{ omega }}$$
  ---
  The power is

  $$P = {{ torque }}  \times {{ omega }}  = {{ power }}$$
examples:
  - source: The shear stress integrated over the section.
    givens: {diameter: 55 mm, allowable: 60 MPa, speed: 300 rpm, loss: 25 %}
    answers: {power: 46.183 kW}

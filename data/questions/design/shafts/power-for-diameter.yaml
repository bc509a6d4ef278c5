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
      - {value: power / (1 - loss), why: 'This is the power of the plain shaft; the keyway reduces it.'}
      - {value: power / 2, why: 'This uses $\pi d^3/32$, the section modulus in bending; in torsion it is $\pi d^3/16$.'}
      - {value: power * loss / (1 - loss), why: That is the capacity lost to the keyway.}
      - {value: power / (1 - loss)^2, why: 'This divides the strength by the keyway factor in place of multiplying by it.'}
solution: |
  A plain shaft can carry the torque $\pi d^3\tau/16$. The keyway reduces this by {{ loss }}:

  $$T = (1 - {{ loss|si }}) \times \frac{\pi \times {{ diameter|num }}^3 \times {{ allowable|num }} }{16}\ \text{N·mm} = {{ torque }}$$

  The power is the torque times the angular speed:

  $$\omega = \frac{2\pi N}{60} = \frac{2\pi \times {{ speed|num }} }{60} = {{ omega }}$$

  $$P = T\omega = {{ torque|num }} \times {{ omega|num }}\ \text{W} = {{ power }}$$
examples:
  - source: The shear stress integrated over the section.
    givens: {diameter: 55 mm, allowable: 60 MPa, speed: 300 rpm, loss: 25 %}
    answers: {power: 46.183 kW}

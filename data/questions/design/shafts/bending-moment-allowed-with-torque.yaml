title: Bending moment that a twisted shaft can take
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: shaft-torque
givens:
  diameter: {from: 40, to: 60, step: 5, unit: mm}
  allowable: {from: 45, to: 70, step: 5, unit: MPa}
  torque: {from: 400, to: 1600, step: 100, unit: N·m}
let:
  equivalent: {formula: pi * diameter^3 * allowable / 16, unit: N·m}
  moment: {formula: sqrt(equivalent^2 - torque^2), unit: N·m}
require: [0.45 * equivalent < torque < 0.85 * equivalent]
text: A solid shaft of diameter {{ diameter }} carries a steady torque of {{ torque }}. The maximum shear stress in it must not exceed
  {{ allowable }}.
ask:
  moment:
    prompt: The maximum bending moment that it can also carry
    unit: N·m
    slips:
      - {value: equivalent - torque, why: Moment and torque combine by their squares.}
      - {value: equivalent, why: The torque is left out.}
      - {value: 'hypot(equivalent, torque)', why: The torque uses up strength; it does not add to it.}
      - {value: moment / 2, why: 'That sets the bending stress, not half of it, beside the shear stress.'}
solution: |
  The shaft can carry the equivalent torque:

  $$T_e = \frac{\pi  \times \left({{ diameter }} \right)^{3} \times {{ allowable }} }{16} = {{ equivalent }}$$
  ---
  By the maximum shear stress theory $T_e^2 = M^2 + T^2$:

  $$M = \sqrt{\left({{ equivalent }} \right)^{2} - \left({{ torque }} \right)^{2}} = {{ moment }}$$
examples:
  - source: Root-finding on the eigenvalues of the stress matrix.
    givens: {diameter: 60 mm, allowable: 55 MPa, torque: 1100 N·m}
    answers: {moment: 2057 N·m}

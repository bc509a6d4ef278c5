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
      - {value: equivalent - torque, why: 'This subtracts $T$ from $T_e$ directly, but they combine as $T_e^2 = M^2 + T^2$.'}
      - {value: equivalent, why: 'This is the equivalent torque $T_e$; part of that capacity is taken up by the applied torque.'}
      - {value: 'hypot(equivalent, torque)', why: 'This adds $T^2$ to $T_e^2$; it must be subtracted, since $T_e^2 = M^2 + T^2$.'}
      - {value: moment / 2, why: 'This takes $\tau_{\max} = \sqrt{\sigma^2 + \tau^2}$ in place of $\sqrt{(\sigma/2)^2 + \tau^2}$.'}
solution: |
  Under a bending moment $M$ and a torque $T$, the maximum shear stress is $\tau = 16T_e/(\pi d^3)$, where $T_e = \sqrt{M^2 + T^2}$ is the equivalent torque. Its permissible value is

  $$T_e = \frac{\pi d^3\tau}{16} = \frac{\pi \times {{ diameter|num }}^3 \times {{ allowable|num }} }{16}\ \text{N·mm} = {{ equivalent }}$$

  $$M = \sqrt{T_e^2 - T^2} = \sqrt{ {{ equivalent|num }}^2 - {{ torque|num }}^2} = {{ moment }}$$
examples:
  - source: Root-finding on the eigenvalues of the stress matrix.
    givens: {diameter: 60 mm, allowable: 55 MPa, torque: 1100 N·m}
    answers: {moment: 2057 N·m}

title: Stepped shaft built in at both ends
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  torque: {from: 800, to: 3000, step: 200, unit: N·m}
  diameter_a: {of: [50, 55, 60], unit: mm}
  length_a: {from: 400, to: 1000, step: 100, unit: mm}
  diameter_b: {of: [35, 40, 45], unit: mm}
  length_b: {from: 300, to: 800, step: 100, unit: mm}
solver: strength.torsion.stepped_shaft_between_walls
require: [max_stress < 100 MPa, ratio < 6, abs(ratio - 1) > 0.04, abs(length_a / length_b - 1) > 0.17]
text: >
  A solid stepped steel shaft is fixed at both ends, A and B. Its diameter is {{ diameter_a }} from A to the
  step and {{ diameter_b }} from the step to B. A torque of {{ torque }} is applied at the step, as shown. The
  shaft remains elastic. [[max_stress: Neglect stress concentration.]]
figure: strength.torsion.stepped_shaft_between_walls
ask:
  torque_a:
    prompt: The magnitude of the reaction torque at A
    unit: N·m
    decimals: 0
    options_between: [0, torque]
    marks: 5
    slips:
      - {value: torque_b, why: That is the reaction at B.}
      - {with: {diameter_b: diameter_a}, why: Sharing by length alone holds for a shaft of one diameter.}
      - {with: {length_b: length_a}, why: That shares the torque by $J$ alone; the stiffness $GJ/L$ depends on the length too.}
      - {with: {length_a: length_b, length_b: length_a}, why: 'The stiffness varies as $1/L$, not as $L$.'}
      - {value: torque, why: The wall at B takes a share of the torque.}
  torque_b:
    prompt: The magnitude of the reaction torque at B
    unit: N·m
    decimals: 0
    options_between: [0, torque]
    marks: 1
    follows: torque - torque_a
  max_stress:
    prompt: The maximum shear stress in the shaft
    unit: MPa
    decimals: 1
    marks: 3
    follows: 16 / pi * max(torque_a / diameter_a^3, torque_b / diameter_b^3)
parts:
  - prompt: Determine the magnitudes of the reaction torques at A and B.
    asks: [torque_a, torque_b]
  - prompt: Calculate the maximum shear stress in the shaft.
    asks: [max_stress]
solution: |
  Both parts twist through the same angle at the step, so they share the torque in the ratio of their
  stiffnesses $GJ/L$, with $J \propto d^4$:

  $$\frac{T_A}{T_B} = \left(\frac{d_A}{d_B}\right)^4\frac{L_B}{L_A} = \left(\frac{ {{ diameter_a|num }} }{ {{ diameter_b|num }} }\right)^4 \times \frac{ {{ length_b|num }} }{ {{ length_a|num }} } = {{ ratio }}$$
  ---
  The two reactions add up to the applied torque, so

  $$T_A = \frac{ {{ ratio }} \times {{ torque|num }} }{1 + {{ ratio }} } = {{ torque_a }}$$
  ---
  The rest goes to B:

  $$T_B = \frac{ {{ torque|num }} }{1 + {{ ratio }} } = {{ torque_b }}$$
  ---
  From $\tau = 16T/(\pi d^3)$,

  $$\tau_A = \frac{16 \times {{ torque_a|num }} \times 10^3}{\pi \times {{ diameter_a|num }}^3} = {{ stress_a }}, \qquad \tau_B = \frac{16 \times {{ torque_b|num }} \times 10^3}{\pi \times {{ diameter_b|num }}^3} = {{ stress_b }}$$

  The maximum stress is therefore {{ max_stress }}.
examples:
  - source: The stiffness method in numpy, with each stress from the rate of twist; the thin part governs.
    givens: {torque: 2000 N·m, diameter_a: 50 mm, length_a: 600 mm, diameter_b: 40 mm, length_b: 400 mm}
    answers: {torque_a: 1238.9 N·m, torque_b: 761.15 N·m, max_stress: 60.570 MPa}
  - source: The same method; the thick part governs.
    givens: {torque: 2000 N·m, diameter_a: 50 mm, length_a: 400 mm, diameter_b: 40 mm, length_b: 900 mm}
    answers: {torque_a: 1692.0 N·m, torque_b: 308.02 N·m, max_stress: 68.938 MPa}

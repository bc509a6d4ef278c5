title: Shaft with an overhung pulley, for strength and rigidity
exams: [ese, rpsc]
difficulty: medium
level: multi-step
forms: [long]
givens:
  power: {from: 10, to: 30, step: 2.5, unit: kW}
  speed:
    of: [300, 360, 450]
    unit: rpm
  pulley:
    of: [500, 600, 750]
    unit: mm
  ratio:
    of: [2.5, 3]
  overhang:
    of: [200, 250, 300]
    unit: mm
  allowable:
    of: [42, 45, 50]
    unit: MPa
  bending: 1.5
  twisting: 1.25
  twist:
    of: [0.25, 0.5]
    unit: degree
  modulus: 80 GPa
  gauge: 1 m
let:
  omega: {formula: speed, unit: rad/s}
  torque: {formula: power / omega, unit: N·m}
  pull: {formula: 2 * torque * (ratio + 1) / (pulley * (ratio - 1)), unit: N}
  moment: {formula: pull * overhang, unit: N·m}
  equivalent: {formula: 'hypot(bending * moment, twisting * torque)', unit: N·m}
  strong: {formula: cbrt(16 * equivalent / (pi * allowable)), unit: mm}
  stiff: {formula: (32 * torque * gauge / (pi * modulus * twist))^0.25, unit: mm}
  needed: {formula: 'max(strong, stiff)', unit: mm}
text: A solid shaft transmits {{ power }} at {{ speed }} through a light pulley of diameter {{ pulley }}, which overhangs the nearer
  bearing by {{ overhang }}. The two sides of the belt are parallel, and their tensions are in the ratio {{ ratio }}. The shock factors
  are {{ bending }} in bending and {{ twisting }} in torsion, and the allowable shear stress is {{ allowable }}.
parts:
  - prompt: Calculate the torque and the maximum bending moment.
    asks: [torque, pull, moment]
  - prompt: Determine the diameter needed for strength.
    asks: [equivalent, strong]
  - prompt: The twist under the steady torque must also not exceed {{ twist }} in {{ gauge }}. With $G$ = {{ modulus }}, decide the
      least diameter that meets both conditions.
    asks: [stiff, needed]
ask:
  torque: {prompt: The torque, unit: N·m}
  pull:
    prompt: The total belt pull
    unit: N
    marks: 3
    slips:
      - {value: 2 * torque / pulley, why: That is the difference of the tensions.}
      - {value: pull / 2, why: The pulley's diameter was used as its radius.}
      - {value: pull * ratio / (ratio + 1), why: That is the tight tension alone.}
  moment: {prompt: The maximum bending moment, unit: N·m}
  equivalent: {prompt: The equivalent torque, unit: N·m, marks: 3}
  strong: {prompt: The diameter for strength, unit: mm, marks: 3}
  stiff: {prompt: The diameter for rigidity, unit: mm, marks: 3}
  needed: {prompt: The least diameter that meets both conditions, unit: mm}
solution: |
  The angular speed is

  $$\omega = \frac{2\pi N}{60} = \frac{2\pi \times {{ speed|num }} }{60} = {{ omega }}$$
  ---
  The torque is

  $$T = \frac{ {{ power }} }{ {{ omega }} } = {{ torque }}$$
  ---
  The torque fixes $T_1 - T_2$, and the ratio then gives the total pull:

  $$T_1 + T_2 = \frac{2 \times {{ torque }}  \times \left({{ ratio }}  + 1\right)}{ {{ pulley }}  \times \left({{ ratio }}  - 1\right)} = {{ pull }}$$
  ---
  The bending moment is greatest at the bearing:

  $$M = {{ pull }}  \times {{ overhang }}  = {{ moment }}$$
  ---
  With the shock factors, the equivalent torque is

  $$T_e = \sqrt{\left({{ bending }}  \times {{ moment }} \right)^2 + \left({{ twisting }}  \times {{ torque }} \right)^2} = {{ equivalent }}$$
  ---
  The diameter for strength is

  $$d_s = \left(\frac{16 \times {{ equivalent }} }{\pi  \times {{ allowable }} }\right)^{1/3} = {{ strong }}$$
  ---
  The diameter for rigidity follows from $\theta = TL/GJ$, with $\theta$ in radians:

  $$d_r = \left(\frac{32 \times {{ torque }} \times {{ gauge }} }{\pi \times {{ modulus }} \times {{ twist|si }} }\right)^{1/4} = {{ stiff }}$$
  ---
  The larger of the two governs:

  $$d = \max\left({{ strong }} , {{ stiff }} \right) = {{ needed }}$$
examples:
  - source: Tensions from a linear system, and root-finding on principal stresses and on the twist.
    givens: {power: 22.5 kW, speed: 300 rpm, pulley: 600 mm, ratio: 2.5, overhang: 250 mm, allowable: 45 MPa, bending: 1.5, twisting: 1.25,
      twist: 0.25 degree, modulus: 80 GPa, gauge: 1 m}
    answers: {torque: 716.2 N·m, pull: 5570.4 N, moment: 1392.6 N·m, equivalent: 2272.7 N·m, strong: 63.596 mm, stiff: 67.613 mm, needed: 67.613
        mm}

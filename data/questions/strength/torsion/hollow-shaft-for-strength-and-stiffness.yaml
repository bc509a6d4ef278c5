title: Hollow shaft sized for strength and stiffness
exams: [ese, rpsc]
difficulty: hard
level: multi-step
family: shaft-power
givens:
  power: {from: 150, to: 600, step: 50, unit: kW}
  speed: {from: 120, to: 300, step: 60, unit: rpm}
  bore_ratio: {of: [0.5, 0.6, 0.7]}
  allowable: {of: [50, 60, 70], unit: MPa}
  twist: {of: [1, 1.5, 2], unit: degree}
  length: {of: [2, 3], unit: m}
  rigidity: 80 GPa
let:
  torque: power / speed
  factor: 1 - bore_ratio^4
  for_strength: cbrt(16 * torque / (pi * allowable * factor))
  for_stiffness: (32 * torque * length / (pi * rigidity * twist * factor))^0.25
  outside: max(for_strength, for_stiffness)
  solid: {formula: 'max(for_strength * cbrt(factor), for_stiffness * factor^0.25)', unit: mm}
  saving: 1 - outside^2 * (1 - bore_ratio^2) / solid^2
forms: [long]
text: >
  A hollow steel shaft ($G = {{ rigidity }}$) is to transmit {{ power }} at {{ speed }}. Its bore is {{ bore_ratio }}
  times its outside diameter. The shear stress must not exceed {{ allowable }}, nor the twist {{ twist }} in
  {{ length }}.
ask:
  torque:
    prompt: The torque
    unit: kN·m
    decimals: 2
  for_strength:
    prompt: The outside diameter needed for strength
    unit: mm
    decimals: 1
    marks: 4
    slips:
      - {with: {bore_ratio: 0.01}, why: That is a solid shaft.}
      - {value: for_strength * cbrt(2), why: 'The polar modulus has 16, not 32.'}
      - {value: for_strength / cbrt(2), why: 'The stress acts at the radius, not at half of it.'}
  for_stiffness:
    prompt: The outside diameter needed for stiffness
    unit: mm
    decimals: 1
    marks: 4
  outside:
    prompt: The outside diameter that meets both limits
    unit: mm
    decimals: 1
    follows: max(for_strength, for_stiffness)
  saving:
    prompt: The saving in weight
    unit: '%'
    decimals: 1
    marks: 4
parts:
  - prompt: Determine the minimum outside diameter.
    asks: [torque, for_strength, for_stiffness, outside]
  - prompt: Compare its weight with that of the smallest solid shaft that meets the same limits, as a percentage saving.
    asks: [saving]
solution: |
  The torque is the power over the angular speed: $T = {{ power|num }}/{{ speed|si }} = {{ torque }}$.
  ---
  With $1 - k^4 = {{ factor }}$, the stress limit needs

  $$D^3 = \frac{16 \times {{ torque|num }} \times 10^6}{\pi \times {{ allowable|num }} \times {{ factor }} }, \qquad D = {{ for_strength }}$$
  ---
  The twist limit needs

  $$D^4 = \frac{32 \times {{ torque|num }} \times 10^6 \times {{ length|num('mm') }} }{\pi \times {{ rigidity|num('MPa') }} \times {{ twist|si }} \times {{ factor }} }, \qquad D = {{ for_stiffness }}$$
  ---
  The larger of {{ for_strength }} and {{ for_stiffness }} meets both limits: {{ outside }}.
  ---
  The same two conditions with $k = 0$ give a solid diameter of {{ solid }}. Weight varies as area, so the saving is
  $1 - {{ outside|num }}^2(1 - {{ bore_ratio }}^2)/{{ solid|num }}^2 = {{ saving }}$.
examples:
  - source: Root finding with numerically integrated polar moments.
    givens: {power: 550 kW, speed: 300 rpm, bore_ratio: 0.6, allowable: 50 MPa, twist: 1.5 degree, length: 3 m, rigidity: 80 GPa}
    answers: {torque: 17.507 kN·m, for_strength: 127.01 mm, for_stiffness: 130.88 mm, outside: 130.88 mm, saving: 31.401 %}

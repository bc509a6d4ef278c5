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
  solid_strength: {formula: for_strength * cbrt(factor), unit: mm}
  solid_stiffness: {formula: for_stiffness * factor^0.25, unit: mm}
# The two diameters must differ by more than the key's tolerance, or the wrong choice would earn the marks.
require: [abs(for_strength - for_stiffness) > 0.025 * outside]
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
    follows: cbrt(16 * torque / (pi * allowable * factor))
    slips:
      - {with: {bore_ratio: 0.01}, why: That is a solid shaft.}
      - {value: for_strength * cbrt(2), why: 'The polar modulus has 16, not 32.'}
      - {value: for_strength / cbrt(2), why: 'The stress acts at the radius, not at half of it.'}
  for_stiffness:
    prompt: The outside diameter needed for stiffness
    unit: mm
    decimals: 1
    marks: 4
    follows: (32 * torque * length / (pi * rigidity * twist * factor))^0.25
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
    follows: 1 - outside^2 * (1 - bore_ratio^2) / max(for_strength * cbrt(factor), for_stiffness * factor^0.25)^2
parts:
  - prompt: Determine the minimum outside diameter.
    asks: [torque, for_strength, for_stiffness, outside]
  - prompt: Calculate the percentage saving in weight over the smallest solid shaft that meets the same limits.
    asks: [saving]
  - prompt: Explain why the hollow shaft is the lighter, and state what limits the thinning of its wall.
    points:
      - of:
          - text: The shear stress is proportional to the radius, so the core of a solid shaft carries little of the torque.
            terms: [core | centre | axis, stress | stressed]
          - text: A very thin wall buckles locally before it reaches the allowable stress.
            terms: [buckle | buckles | buckling | wrinkles]
    answer: >
      The shear stress is proportional to the radius. The core of a solid shaft is therefore lightly stressed and has a
      short lever arm, so it adds weight but carries little torque. A hollow shaft has its metal far from the axis, where
      it is fully used. The wall cannot be thinned without limit: torsion causes compression at 45° to the axis, and a very
      thin wall buckles under it before the allowable stress is reached.
solution: |
  The angular speed is $\omega = 2\pi N/60 = 2\pi \times {{ speed|num }}/60 = {{ speed|si }}$ rad/s, so the torque is
  $T = P/\omega = {{ power|num }}/{{ speed|si }} = {{ torque }}$.
  ---
  With an outside diameter $D$ and a bore $kD$, the polar moment is $J = \pi D^4(1 - k^4)/32$, where $1 - k^4 = 1 - {{ bore_ratio }}^4 = {{ factor }}$.

  **Strength.** The stress at the surface is $\tau = TD/(2J)$. In N and mm,

  $$D^3 = \frac{16T}{\pi\tau(1 - k^4)} = \frac{16 \times {{ torque|num }} \times 10^6}{\pi \times {{ allowable|num }} \times {{ factor }} }, \qquad D = {{ for_strength }}$$
  ---
  **Stiffness.** The twist is $\theta = TL/(GJ)$, and its limit is ${{ twist|num }} \times \pi/180 = {{ twist|si }}$ rad:

  $$D^4 = \frac{32TL}{\pi G\theta(1 - k^4)} = \frac{32 \times {{ torque|num }} \times 10^6 \times {{ length|num('mm') }} }{\pi \times {{ rigidity|num('MPa') }} \times {{ twist|si }} \times {{ factor }} }, \qquad D = {{ for_stiffness }}$$
  ---
  Only the larger of the two diameters meets both limits, so {% if for_strength > for_stiffness %}strength{% else %}stiffness{% endif %} governs and $D = {{ outside }}$.
  ---
  A solid shaft obeys the same two equations without the factor $1 - k^4$. For strength it needs
  ${{ for_strength|num }} \times {{ factor }}^{1/3} = {{ solid_strength }}$, and for stiffness ${{ for_stiffness|num }} \times {{ factor }}^{1/4} = {{ solid_stiffness }}$.
  The larger, $d_s = {{ solid }}$, governs. Weight is proportional to area, so the saving is

  $$1 - \frac{D^2(1 - k^2)}{d_s^2} = 1 - \frac{ {{ outside|num }}^2(1 - {{ bore_ratio }}^2)}{ {{ solid|num }}^2} = {{ saving }}$$
examples:
  - source: Root finding with numerically integrated polar moments.
    givens: {power: 550 kW, speed: 300 rpm, bore_ratio: 0.6, allowable: 50 MPa, twist: 1.5 degree, length: 3 m, rigidity: 80 GPa}
    answers: {torque: 17.507 kN·m, for_strength: 127.01 mm, for_stiffness: 130.88 mm, outside: 130.88 mm, saving: 31.401 %}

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
# The two diameters must differ by more than the key's tolerance, or the wrong choice would earn the marks.
require: [abs(strong - stiff) > 0.025 * needed]
text: A solid shaft transmits {{ power }} at {{ speed }} through a light pulley of diameter {{ pulley }}, which overhangs the nearer
  bearing by {{ overhang }}. The two sides of the belt are parallel, and their tensions are in the ratio {{ ratio }}. The shock factors
  are {{ bending }} in bending and {{ twisting }} in torsion, and the allowable shear stress is {{ allowable }}.
parts:
  - prompt: Calculate the torque and the maximum bending moment.
    asks: [torque, pull, moment]
  - prompt: Derive an expression for the equivalent twisting moment of a solid shaft, and hence determine the diameter required for strength.
    asks: [equivalent, strong]
    points:
      - of:
          - {text: 'The surface carries a bending stress $32M/\pi d^3$ and a shear stress $16T/\pi d^3$.', terms: ['32', '16']}
          - {text: 'The maximum shear stress is that of a torque $\sqrt{M^2 + T^2}$ acting alone.', terms: [alone | pure | Mohr]}
    answer: |
      At the surface, a moment $M$ causes the bending stress $\sigma = 32M/(\pi d^3)$, and a torque $T$ the shear stress
      $\tau = 16T/(\pi d^3)$. From Mohr's circle,

      $$\tau_{\max} = \sqrt{\left(\frac{\sigma}{2}\right)^2 + \tau^2} = \frac{16}{\pi d^3}\sqrt{M^2 + T^2}$$

      A torque $T_e = \sqrt{M^2 + T^2}$ acting alone would cause the same stress. This is the equivalent twisting moment.
  - prompt: The twist under the steady torque must also not exceed {{ twist }} in {{ gauge }}. Taking $G$ = {{ modulus }}, find the minimum diameter that meets both conditions.
    asks: [stiff, needed]
ask:
  torque: {prompt: The torque, unit: N·m}
  pull:
    prompt: The total belt pull
    unit: N
    follows: 2 * torque * (ratio + 1) / (pulley * (ratio - 1))
    slips:
      - {value: 2 * torque / pulley, why: That is the difference of the tensions.}
      - {value: pull / 2, why: The pulley's diameter was used as its radius.}
      - {value: pull * ratio / (ratio + 1), why: That is the tight tension alone.}
  moment: {prompt: The maximum bending moment, unit: N·m, follows: pull * overhang}
  equivalent: {prompt: The equivalent twisting moment, unit: N·m, follows: 'hypot(bending * moment, twisting * torque)'}
  strong: {prompt: The diameter for strength, unit: mm, marks: 3, follows: cbrt(16 * equivalent / (pi * allowable))}
  stiff: {prompt: The diameter for rigidity, unit: mm, marks: 3, follows: (32 * torque * gauge / (pi * modulus * twist))^0.25}
  needed: {prompt: The minimum diameter that meets both conditions, unit: mm, follows: 'max(strong, stiff)'}
solution: |
  The torque is the power divided by the angular speed:

  $$\omega = \frac{2\pi N}{60} = \frac{2\pi \times {{ speed|num }} }{60} = {{ omega }}, \qquad T = \frac{P}{\omega} = \frac{ {{ power|si }} }{ {{ omega|num }} } = {{ torque }}$$
  ---
  The belt tensions $F_1$ and $F_2$ on the pulley of diameter $D$ satisfy $F_1 - F_2 = 2T/D$ and $F_1 = rF_2$, where $r$ is their ratio. So $F_2 = 2T/[D(r - 1)]$, and the total pull is

  $$F_1 + F_2 = \frac{2T(r + 1)}{D(r - 1)} = \frac{2 \times {{ torque|num }} \times ({{ ratio }} + 1)}{ {{ pulley|si }} \times ({{ ratio }} - 1)} = {{ pull }}$$
  ---
  The overhang $a$ acts as a cantilever, so the bending moment is maximum at the bearing:

  $$M = (F_1 + F_2)a = {{ pull|num }} \times {{ overhang|si }} = {{ moment }}$$
  ---
  With the shock factors $k_b$ and $k_t$,

  $$T_e = \sqrt{(k_bM)^2 + (k_tT)^2} = \sqrt{({{ bending }} \times {{ moment|num }})^2 + ({{ twisting }} \times {{ torque|num }})^2} = {{ equivalent }}$$
  ---
  Equating the maximum shear stress to the allowable stress, in newtons and millimetres,

  $$d_s = \left(\frac{16T_e}{\pi\tau}\right)^{1/3} = \left(\frac{16 \times {{ equivalent|num }} \times 10^3}{\pi \times {{ allowable|num }} }\right)^{1/3} = {{ strong }}$$
  ---
  The twist is $\theta = TL/(GJ)$, where $J = \pi d^4/32$. Its limit is ${{ twist|num }} \times \pi/180 = {{ twist|si }}$ rad, so

  $$d_r = \left(\frac{32TL}{\pi G\theta}\right)^{1/4} = \left(\frac{32 \times {{ torque|num }} \times 10^3 \times {{ gauge|num("mm") }} }{\pi \times {{ modulus|num("MPa") }} \times {{ twist|si }} }\right)^{1/4} = {{ stiff }}$$
  ---
  The shaft must be both strong enough and stiff enough, so the larger diameter governs:

  $$d = \max({{ strong }}, {{ stiff }}) = {{ needed }}$$
examples:
  - source: Tensions from a linear system, and root-finding on principal stresses and on the twist.
    givens: {power: 22.5 kW, speed: 300 rpm, pulley: 600 mm, ratio: 2.5, overhang: 250 mm, allowable: 45 MPa, bending: 1.5, twisting: 1.25,
      twist: 0.25 degree, modulus: 80 GPa, gauge: 1 m}
    answers: {torque: 716.2 N·m, pull: 5570.4 N, moment: 1392.6 N·m, equivalent: 2272.7 N·m, strong: 63.596 mm, stiff: 67.613 mm, needed: 67.613
        mm}

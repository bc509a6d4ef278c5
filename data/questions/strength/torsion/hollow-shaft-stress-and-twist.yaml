title: Stress and twist in a hollow drive shaft
exams: [gate, ese, rpsc, diploma]
difficulty: medium
level: multi-step
family: shaft-power
givens:
  power: {from: 30, to: 150, step: 10, unit: kW}
  speed: {of: [240, 300, 360, 450, 600, 720], unit: rpm}
  size:
    rows:
      - {outer_diameter: 50 mm, inner_diameter: 30 mm}
      - {outer_diameter: 60 mm, inner_diameter: 40 mm}
      - {outer_diameter: 70 mm, inner_diameter: 50 mm}
      - {outer_diameter: 80 mm, inner_diameter: 60 mm}
      - {outer_diameter: 75 mm, inner_diameter: 45 mm}
  length: {of: [1.5, 2, 2.5, 3], unit: m}
  shear_modulus: {of: [78, 80, 84], unit: GPa}
solver: strength.torsion.hollow_shaft
require: [stress > 25 MPa, stress < 80 MPa, twist > 1°]
text: >
  A hollow steel shaft of outer diameter {{ outer_diameter }} and inner diameter {{ inner_diameter }} transmits
  {{ power }} at {{ speed }} in pure torsion. [[twist: It is {{ length }} long, and $G = {{ shear_modulus }}$.]]
ask:
  torque: {prompt: The torque in the shaft, unit: N·m, decimals: 0, marks: 1}
  stress:
    prompt: The maximum shear stress in the shaft
    unit: MPa
    decimals: 1
    follows: torque * outer_diameter / (2 * polar_moment)
    slips:
      - {with: {inner_diameter: 0 mm}, why: That treats the shaft as solid.}
      - {value: stress * inner_diameter / outer_diameter, why: That is the stress at the bore.}
      - {value: 2 * stress, why: That uses $I$ in place of the polar moment $J = 2I$.}
      - value: 16 * torque / (pi * (outer_diameter^3 - inner_diameter^3))
        why: 'That subtracts the section moduli, as $D^3 - d^3$; only polar moments may be subtracted.'
      - value: 2 * pi * stress
        why: The angular speed is $2\pi N/60$, not $N/60$.
  twist:
    prompt: The angle of twist between the ends of the shaft
    unit: degree
    decimals: 2
    follows: torque * length / (shear_modulus * polar_moment)
parts:
  - Calculate the torque, the maximum shear stress and the angle of twist of the shaft.
solution: |
  Power is torque times angular speed, so

  $$T = \frac{60P}{2\pi N} = \frac{60 \times {{ power|si }} }{2\pi \times {{ speed|num }} } = {{ torque }}$$
  ---
  The polar second moment of area is that of the outer circle less that of the bore:

  $$J = \frac{\pi(D^4 - d^4)}{32} = \frac{\pi({{ outer_diameter|num }}^4 - {{ inner_diameter|num }}^4)}{32} = {{ polar_moment }}$$
  ---
  The stress is maximum at the outer surface. In newtons and millimetres,

  $$\tau = \frac{TD}{2J} = \frac{ {{ torque|num }} \times 10^3 \times {{ outer_diameter|num }} }{2 \times {{ polar_moment|num }} } = {{ stress }}$$
  ---
  The torsion equation gives the twist:

  $$\theta = \frac{TL}{GJ} = \frac{ {{ torque|num }} \times 10^3 \times {{ length|num('mm') }} }{ {{ shear_modulus|num('MPa') }} \times {{ polar_moment|num }} } = {{ twist|to('rad') }} = {{ twist }}$$
examples:
  - source: The moment of a linear shear stress integrated over the ring with scipy.
    givens: {power: 60 kW, speed: 300 rpm, outer_diameter: 60 mm, inner_diameter: 40 mm, length: 2 m, shear_modulus: 80 GPa}
    answers: {torque: 1909.9 N·m, stress: 56.116 MPa, twist: 2.6794 degree}

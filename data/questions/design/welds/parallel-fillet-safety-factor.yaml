title: Factor of safety of a parallel fillet weld
exams: [gate, diploma]
difficulty: easy
level: direct
family: fillet-throat
givens:
  leg: {of: [5, 6, 8, 10], unit: mm}
  length: {from: 50, to: 140, step: 10, unit: mm}
  load: {from: 12, to: 60, step: 2, unit: kN}
  shear_strength: {of: [180, 200, 220, 240], unit: MPa}
solver: design.welds.fillet_safety
require: [1.6 < safety_factor < 4.5]
text: >
  A lug is attached by one fillet weld with equal legs of {{ leg }} and an effective length of {{ length }}. A static force of
  {{ load }} acts along the line of the weld. The shear strength of the weld metal is {{ shear_strength }}.
ask:
  shear_stress: {prompt: The average shear stress on the throat, unit: MPa, decimals: 1}
  safety_factor:
    prompt: The factor of safety of the weld
    decimals: 2
    marks: 1
    follows: shear_strength / shear_stress
    slips:
      - {value: safety_factor * sqrt(2), why: 'The stress is found on the throat, which is only 0.707 of the leg.'}
      - {value: 2 * safety_factor, why: 'One weld carries the force, not a pair.'}
      - {value: safety_factor / sqrt(2), why: 'The throat is the leg times $\cos 45°$, not half the leg.'}
      - {value: safety_factor / 2, why: 'The strength given is already that in shear, and is not to be halved.'}
parts:
  - Calculate the shear stress in the weld and its factor of safety.
solution: |
  A parallel fillet shears along its throat, $t = h\cos 45° = 0.7071 \times {{ leg|num }} = {{ throat }}$:

  $$\tau = \frac{P}{tl} = \frac{ {{ load|si }} }{ {{ throat|num }} \times {{ length|num }} } = {{ shear_stress }}$$
  ---
  The factor of safety is the shear strength over this stress:

  $$n = \frac{ {{ shear_strength|num }} }{ {{ shear_stress|num }} } = {{ safety_factor }}$$
examples:
  - source: A published solution of a GATE problem, reworked by a separate script.
    givens: {leg: 6 mm, length: 60 mm, load: 15 kN, shear_strength: 200 MPa}
    answers: {shear_stress: 58.926 MPa, safety_factor: 3.3941}

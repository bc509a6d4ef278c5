title: Torque from one gauge on a shaft
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  diameter: {from: 30, to: 80, step: 5, unit: mm}
  reading: {from: 150, to: 450, step: 25, unit: µm/m}
  modulus: {of: [200, 210], unit: GPa}
  poisson: {of: [0.28, 0.3]}
let:
  shear: {formula: modulus * reading / (1 + poisson), unit: MPa}
  torque: pi * diameter^3 * shear / 16
text: >
  A strain gauge is bonded at 45° to the axis of a solid shaft of diameter {{ diameter }} ($E = {{ modulus }}$,
  $\nu = {{ poisson }}$). It reads {{ reading }} when the shaft carries a pure torque.
ask:
  torque:
    prompt: The torque
    unit: N·m
    decimals: 0
    slips:
      - {value: torque / 2, why: 'The gauge reads half the shear strain, not all of it.'}
      - {with: {poisson: 0}, why: 'That takes $\tau = E\varepsilon$, leaving out the Poisson strain from the compression across the gauge.'}
      - {with: {poisson: -poisson}, why: 'That uses $1 - \nu$; the stress across the gauge is compressive, so the factor is $1 + \nu$.'}
      - {value: 2 * torque, why: 'The polar section modulus is $\pi d^3/16$, not $\pi d^3/8$.'}
solution: |
  In pure shear the principal stresses $\tau$ and $-\tau$ act at 45° to the axis, so the gauge reads
  $\varepsilon = [\tau - \nu(-\tau)]/E = (1 + \nu)\tau/E$:

  $$\tau = \frac{E\varepsilon}{1 + \nu} = \frac{ {{ modulus|num('MPa') }} \times {{ reading|num }} \times 10^{-6}}{1 + {{ poisson }} } = {{ shear }}$$

  For a solid shaft the torsion equation gives

  $$T = \frac{\pi d^3\tau}{16} = \frac{\pi \times {{ diameter|num }}^3 \times {{ shear|num }} }{16}\ \text{N·mm} = {{ torque }}$$
examples:
  - source: Root finding on the strain tensor of a twisted shaft, resolved along the gauge.
    givens: {diameter: 75 mm, reading: 375 µm/m, modulus: 210 GPa, poisson: 0.28}
    answers: {torque: 5096.3 N·m}

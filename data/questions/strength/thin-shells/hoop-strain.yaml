title: Hoop strain from the wall stresses
exams: [rpsc, gate, ssc]
difficulty: easy
level: direct
family: [thin-cylinder, plane-stress-hooke]
givens:
  hoop_stress: {from: 40, to: 160, step: 4, unit: MPa}
  axial_stress: {formula: hoop_stress / 2, step: 1, unit: MPa}
  modulus: {of: [195, 200, 205, 210], unit: GPa}
  poisson: {of: [0.27, 0.28, 0.3]}
solver: strength.thin_shells.wall_strains
text: >
  The thin cylindrical wall of a steel air receiver has a hoop stress of {{ hoop_stress }} and a longitudinal
  stress of {{ axial_stress }}, both tensile. Neglect the radial stress, and take $E = {{ modulus }}$ and
  $\nu = {{ poisson }}$.
ask:
  hoop_strain:
    prompt: The circumferential strain in the wall
    decimals: 6
    slips:
      - {value: hoop_stress / modulus, why: 'That is $\sigma_h/E$, which leaves out the Poisson contraction due to the longitudinal stress.'}
      - {with: {poisson: -poisson}, why: 'The Poisson term is subtracted, not added.'}
      - {value: axial_strain, why: That is the axial strain.}
      - {with: {axial_stress: hoop_stress}, why: 'That is for a sphere, where both stresses are equal.'}
      - value: (hoop_stress + axial_stress) / modulus
        why: The longitudinal stress acts through Poisson's ratio; it does not simply add.
solution: |
  The hoop stress stretches the circumference, and the longitudinal stress shortens it by the Poisson effect.
  By Hooke's law for plane stress,

  $$\varepsilon_h = \frac{\sigma_h - \nu\sigma_l}{E} = \frac{ {{ hoop_stress|num }} - {{ poisson }} \times {{ axial_stress|num }} }{ {{ modulus|num('MPa') }} } = {{ hoop_strain }}$$
examples:
  - source: A past exam problem, recomputed by a separate script; the published answer agrees.
    givens: {hoop_stress: 100 MPa, axial_stress: 50 MPa, modulus: 200 GPa, poisson: 0.3}
    answers: {hoop_strain: 0.000425}

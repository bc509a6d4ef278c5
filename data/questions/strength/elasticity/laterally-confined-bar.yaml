title: Bar compressed with no lateral strain
exams: [rpsc, gate, ese]
difficulty: medium
level: multi-step
givens:
  side: {of: [40, 50, 60], unit: mm}
  length: {from: 150, to: 400, step: 50, unit: mm}
  compressive_load: {from: 100, to: 300, step: 20, unit: kN}
  metal:
    rows:
      - {material: steel, modulus: 200 GPa, poisson: 0.3}
      - {material: brass, modulus: 100 GPa, poisson: 0.34}
      - {material: aluminium alloy, modulus: 70 GPa, poisson: 0.33}
solver: strength.elasticity.confined_bar
require: [abs(axial_stress) < 140 MPa]
text: >
  A square {{ material }} bar, of side {{ side }} and length {{ length }}, just fits a rigid, frictionless
  die that allows no lateral expansion. A plunger applies an axial compressive load of {{ compressive_load }}. The
  bar remains elastic, with $E = {{ modulus }}$ and $\nu = {{ poisson }}$. Take [[long: tension, extension and]]
  an increase of volume as positive.
ask:
  axial_stress: {prompt: The axial stress, unit: MPa, decimals: 1, marks: 1}
  lateral_stress:
    prompt: The normal stress on each side face
    unit: MPa
    decimals: 1
    marks: 3
    follows: poisson * axial_stress / (1 - poisson)
  axial_strain:
    prompt: The axial strain
    decimals: 6
    follows: (axial_stress - 2 * poisson * lateral_stress) / modulus
  volume_change:
    prompt: The change in the volume of the bar
    unit: mm^3
    decimals: 1
    follows: axial_strain * side^2 * length
    slips:
      - {value: -compressive_load * length / modulus * (1 - 2 * poisson), why: That holds when the sides are free to expand.}
      - {value: -compressive_load * length / modulus, why: 'That takes the axial strain as $\sigma_x/E$, leaving out the effect of the lateral stresses.'}
      - value: -compressive_load * length / modulus * (1 - 2 * poisson^2)
        why: The lateral stress is $\nu\sigma/(1 - \nu)$, not $\nu\sigma$, because both directions are restrained.
      - value: (axial_stress + lateral_stress) * (1 - 2 * poisson) / modulus * side^2 * length
        why: This counts only one lateral stress in the volumetric strain $(1 - 2\nu)(\sigma_x + \sigma_y + \sigma_z)/E$; both act.
parts:
  - prompt: Determine the axial and lateral stresses in the bar.
    asks: [axial_stress, lateral_stress]
  - prompt: Calculate the axial strain and the change in volume.
    asks: [axial_strain, volume_change]
solution: |
  The axial stress is compressive: $\sigma_x = -P/A = -{{ compressive_load|num('N') }}/{{ side|num }}^2 = {{ axial_stress }}$.
  ---
  The die presses on the sides. By symmetry
  $\sigma_y = \sigma_z$, and no lateral strain means $\sigma_y - \nu(\sigma_x + \sigma_y) = 0$:

  $$\sigma_y = \frac{\nu\sigma_x}{1 - \nu} = \frac{ {{ poisson }} \times {{ axial_stress|num }} }{1 - {{ poisson }} } = {{ lateral_stress }}$$
  ---
  Hooke's law, with both lateral stresses, gives the axial strain:

  $$\varepsilon_x = \frac{\sigma_x - 2\nu\sigma_y}{E} = \frac{ {{ axial_stress|num }} - 2 \times {{ poisson }} \times {{ lateral_stress|num }} }{ {{ modulus|num('MPa') }} } = {{ axial_strain }}$$
  ---
  This is the only strain, so it is also the volumetric strain:

  $$\Delta V = \varepsilon_x V = {{ axial_strain }} \times {{ side|num }}^2 \times {{ length|num }} = {{ volume_change }}$$
examples:
  - source: A past exam problem, recomputed by a separate script; the published magnitudes agree.
    givens: {side: 50 mm, length: 300 mm, compressive_load: 100 kN, modulus: 200 GPa, poisson: 0.3}
    answers: {axial_stress: -40 MPa, lateral_stress: -17.143 MPa, axial_strain: -0.00014857, volume_change: -111.43 mm^3}

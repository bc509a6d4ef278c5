title: Steel and aluminium rods between rigid walls
exams: [rpsc, gate, ese]
difficulty: medium
level: multi-step
givens:
  load: {from: 120, to: 320, step: 20, unit: kN}
  steel_diameter: {of: [35, 40, 45], unit: mm}
  steel_length: {of: [0.5, 0.6, 0.8, 1], unit: m}
  steel_modulus: {of: [200, 210], unit: GPa}
  aluminium_diameter: {of: [50, 55, 60], unit: mm}
  aluminium_length: {of: [0.6, 0.8, 1], unit: m}
  aluminium_modulus: 70 GPa
solver: strength.axial.two_rods_between_walls
require: [abs(steel_stress) < 200 MPa, abs(steel_stiffness / aluminium_stiffness - 1) > 0.08]
text: >
  Two solid round rods, of steel ($E = {{ steel_modulus }}$) and aluminium
  ($E = {{ aluminium_modulus }}$), are bonded end to end and built into rigid walls, free of
  stress. An axial force of {{ load }} is then applied at their junction, towards the steel, as shown.
  Neither rod yields or buckles. Take tension as positive and compression as negative.
figure: strength.axial.two_rods_between_walls
ask:
  steel_force:
    prompt: The axial force in the steel rod
    unit: kN
    decimals: 1
    options_between: [-load, 0]
    marks: 4
  aluminium_force:
    prompt: The axial force in the aluminium rod
    unit: kN
    decimals: 1
    options_between: [0, load]
    marks: 2
    follows: load + steel_force
  steel_stress:
    prompt: The axial stress in the steel rod
    unit: MPa
    decimals: 1
    marks: 1
    follows: steel_force / steel_area
    slips:
      - {value: -load / 2 / steel_area, why: 'The rods share the load by their stiffnesses, not equally.'}
      - {with: {aluminium_modulus: steel_modulus}, why: That uses one modulus for both rods in the stiffness $AE/L$.}
      - {with: {aluminium_diameter: steel_diameter}, why: That uses one area for both rods in the stiffness $AE/L$.}
      - {value: -load / steel_area, why: 'That puts the whole load on the steel, but the aluminium takes part of it in tension.'}
  aluminium_stress:
    prompt: The axial stress in the aluminium rod
    unit: MPa
    decimals: 1
    marks: 1
    follows: aluminium_force / aluminium_area
parts:
  - prompt: Determine the axial force in each rod.
    asks: [steel_force, aluminium_force]
  - prompt: Hence calculate the stress in each rod.
    asks: [steel_stress, aluminium_stress]
solution: |
  The steel shortens by as much as the aluminium lengthens, so they share the load in the ratio of
  their stiffnesses $k = AE/L$. The areas $\pi d^2/4$ are {{ steel_area }} and {{ aluminium_area }}.

  $$k_s = \frac{ {{ steel_area|num }} \times {{ steel_modulus|num }} }{ {{ steel_length|num('mm') }} } = {{ steel_stiffness }}, \qquad k_a = \frac{ {{ aluminium_area|num }} \times {{ aluminium_modulus|num }} }{ {{ aluminium_length|num('mm') }} } = {{ aluminium_stiffness }}$$
  ---
  The steel is pushed against its wall, so its share is compressive:

  $$P_s = -\frac{k_s P}{k_s + k_a} = -\frac{ {{ steel_stiffness|num }} \times {{ load|num }} }{ {{ steel_stiffness|num }} + {{ aluminium_stiffness|num }} } = {{ steel_force }}$$
  ---
  Equilibrium of the junction gives the tension in the aluminium:

  $$P_a = P + P_s = {{ load|num }} + {{ steel_force|num }} = {{ aluminium_force }}$$
  ---
  The stress in the steel is its force over its area:

  $$\sigma_s = \frac{ {{ steel_force|num('N') }} }{ {{ steel_area|num }} } = {{ steel_stress }}$$
  ---
  Likewise, in the aluminium,

  $$\sigma_a = \frac{ {{ aluminium_force|num('N') }} }{ {{ aluminium_area|num }} } = {{ aluminium_stress }}$$
examples:
  - source: A past exam problem, recomputed by a separate script; the published forces agree.
    givens: {load: 300 kN, steel_diameter: 40 mm, steel_length: 1 m, steel_modulus: 210 GPa,
      aluminium_diameter: 60 mm, aluminium_length: 1 m, aluminium_modulus: 70 GPa}
    answers: {steel_force: -171.43 kN, aluminium_force: 128.57 kN, steel_stress: -136.42 MPa,
      aluminium_stress: 45.473 MPa}

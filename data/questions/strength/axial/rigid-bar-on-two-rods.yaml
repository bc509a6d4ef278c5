title: Hinged rigid bar hung from two rods
exams: [rpsc, ese, gate]
difficulty: hard
level: multi-step
givens:
  load: {from: 15, to: 50, step: 5, unit: kN}
  steel_arm: {of: [0.5, 0.6, 0.8], unit: m}
  bronze_arm: {of: [1.4, 1.5, 1.8], unit: m}
  load_arm: {of: [2.2, 2.4, 2.5], unit: m}
  steel_area: {from: 400, to: 700, step: 100, unit: mm^2}
  steel_length: {of: [0.8, 1, 1.2], unit: m}
  steel_modulus: {of: [200, 210], unit: GPa}
  bronze_area: {from: 200, to: 350, step: 50, unit: mm^2}
  bronze_length: {of: [1, 1.2, 1.5], unit: m}
  bronze_modulus: {of: [80, 100], unit: GPa}
solver: strength.axial.rigid_bar_on_two_rods
require: [steel_stress < 220 MPa, bronze_stress < 160 MPa]
text: >
  A light rigid bar, hinged at A, is held horizontal by two vertical rods and carries a load of
  {{ load }}, as shown. The steel rod has a cross-section of {{ steel_area }} and
  $E = {{ steel_modulus }}$; the bronze rod has {{ bronze_area }} and $E = {{ bronze_modulus }}$.
  Both are free of stress before the load is applied, and remain elastic.
figure: strength.axial.rigid_bar_on_two_rods
ask:
  steel_force:
    prompt: The force in the steel rod
    unit: kN
    decimals: 1
    marks: 6
  bronze_force:
    prompt: The force in the bronze rod
    unit: kN
    decimals: 1
    marks: 3
    follows: (load * load_arm - steel_force * steel_arm) / bronze_arm
  steel_stress:
    prompt: The stress in the steel rod
    unit: MPa
    decimals: 1
    marks: 1.5
    follows: steel_force / steel_area
    slips:
      - with: {bronze_length: bronze_length * bronze_arm / steel_arm}
        why: 'That takes the extensions as equal, but they are proportional to the distances from the hinge.'
      - value: load * load_arm / (steel_arm + bronze_arm) / steel_area
        why: The rods do not carry equal forces; each takes its stiffness times its stretch.
      - with: {bronze_modulus: steel_modulus}
        why: That uses the modulus of steel for the bronze rod too.
      - value: load * load_arm / steel_arm / steel_area
        why: The bronze rod also takes a share of the moment about the hinge.
  bronze_stress:
    prompt: The stress in the bronze rod
    unit: MPa
    decimals: 1
    marks: 1.5
    follows: bronze_force / bronze_area
parts:
  - prompt: Explain why the system is statically indeterminate, and state the condition of compatibility.
    points:
      - of:
          - text: There are more unknown forces than equations of equilibrium.
            terms: [unknown | unknowns, equilibrium | statics | equations]
          - text: The extensions of the rods are proportional to their distances from the hinge.
            terms: [proportional | proportion | similar triangles]
    answer: >
      The two rod forces and the vertical reaction at A are three unknowns, but equilibrium gives only two
      equations for them. The bar is rigid and turns about A, so the extensions of the rods are proportional to
      their distances from A.
  - prompt: Determine the force and the stress in each rod.
    asks: [steel_force, bronze_force, steel_stress, bronze_stress]
solution: |
  Let $P$ be the force in a rod and $a$ its distance from A, with the suffixes $s$ for steel and $b$ for bronze.
  The bar turns about A, so each rod stretches in proportion to its distance from A:
  $\delta_b/\delta_s = a_b/a_s$. With $\delta = PL/(AE)$,

  $$\frac{P_b}{P_s} = \frac{a_b}{a_s} \cdot \frac{A_b E_b L_s}{A_s E_s L_b} = \frac{ {{ bronze_arm|num }} }{ {{ steel_arm|num }} } \times \frac{ {{ bronze_area|num }} \times {{ bronze_modulus|num }} \times {{ steel_length|num }} }{ {{ steel_area|num }} \times {{ steel_modulus|num }} \times {{ bronze_length|num }} } = {{ force_ratio }}$$
  ---
  With the load $W$ at a distance $a_W$, moments about A give $P_s a_s + P_b a_b = W a_W$, so

  $$P_s = \frac{ {{ load|num }} \times {{ load_arm|num }} }{ {{ steel_arm|num }} + {{ force_ratio }} \times {{ bronze_arm|num }} } = {{ steel_force }}$$
  ---
  The force in the bronze follows from the ratio:

  $$P_b = {{ force_ratio }} \times {{ steel_force|num }} = {{ bronze_force }}$$
  ---
  The stress in the steel is its force over its area:

  $$\sigma_s = \frac{ {{ steel_force|num('N') }} }{ {{ steel_area|num }} } = {{ steel_stress }}$$
  ---
  The stress in the bronze is its force over its area:

  $$\sigma_b = \frac{ {{ bronze_force|num('N') }} }{ {{ bronze_area|num }} } = {{ bronze_stress }}$$
examples:
  - source: A past exam problem, recomputed by a separate script; the published answers agree to within their rounding.
    givens: {load: 40 kN, load_arm: 2.5 m, steel_arm: 0.5 m, steel_area: 500 mm^2, steel_length: 1 m,
      steel_modulus: 180 GPa, bronze_arm: 1.5 m, bronze_area: 200 mm^2, bronze_length: 1 m,
      bronze_modulus: 80 GPa}
    answers: {steel_force: 76.923 kN, bronze_force: 41.026 kN, steel_stress: 153.85 MPa,
      bronze_stress: 205.13 MPa}
marks: 11

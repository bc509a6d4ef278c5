title: Modulus of a composite along its fibres
exams: [gate, ese]
difficulty: easy
level: direct
family: aligned-fibres
givens:
  reinforcement:
    rows:
      - {fibre: glass, fibre_modulus: 70 GPa}
      - {fibre: glass, fibre_modulus: 72 GPa}
      - {fibre: glass, fibre_modulus: 76 GPa}
      - {fibre: glass, fibre_modulus: 86 GPa}
      - {fibre: basalt, fibre_modulus: 90 GPa}
  matrix_modulus: {of: [3, 3.2, 3.4, 3.5, 3.8, 4, 4.5], unit: GPa}
  fibre_fraction: {of: [25, 30, 35, 40, 45, 55, 60], unit: '%'}
solver: materials.composites.aligned_fibres
text: >
  A tie rod is made of continuous, parallel {{ fibre }} fibres in a resin matrix, with no voids. The
  volume fraction of the fibres is {{ fibre_fraction }}. Young's modulus is {{ fibre_modulus }} for the
  fibres and {{ matrix_modulus }} for the resin. The rod is pulled along the fibres, and the two
  materials stay elastic and perfectly bonded.
ask:
  longitudinal_modulus:
    prompt: The modulus of elasticity of the rod in the direction of the load
    unit: GPa
    decimals: 1
    options_between: [matrix_modulus, fibre_modulus]
    slips:
      - value: 1 / (fibre_fraction / fibre_modulus + matrix_fraction / matrix_modulus)
        why: Equal stress holds for a load across the fibres; along them the strains are equal.
      - with: {fibre_fraction: 1 - fibre_fraction}
        why: The volume fractions of the fibres and the resin were swapped.
      - value: fibre_modulus * fibre_fraction
        why: This is $E_fV_f$ alone; the term $E_mV_m$ of the resin must be added.
      - value: (fibre_modulus + matrix_modulus) / 2
        why: This is the simple mean; each modulus must be weighted by its volume fraction.
  fibre_load_share:
    prompt: The percentage of the load that the fibres carry
    unit: '%'
    decimals: 1
    marks: 1
    within: [0, 100]
    follows: fibre_modulus * fibre_fraction / longitudinal_modulus
parts:
  - Calculate the longitudinal modulus of the rod and the percentage of the load carried by the fibres.
solution: |
  Along the fibres both materials have the same strain, so their stiffnesses add in proportion to
  their volume fractions (the rule of mixtures):

  $$E_c = E_f V_f + E_m V_m = {{ fibre_modulus|num }} \times {{ fibre_fraction|si }} + {{ matrix_modulus|num }} \times {{ matrix_fraction|si }} = {{ longitudinal_modulus }}$$
  ---
  Each carries load in proportion to its term in that sum:

  $$\frac{P_f}{P} = \frac{E_f V_f}{E_c} = \frac{ {{ fibre_modulus|num }} \times {{ fibre_fraction|si }} }{ {{ longitudinal_modulus|num }} } = {{ fibre_load_share }}$$
examples:
  - source: Two bars of 40 and 60 mm^2 side by side, their equilibrium and compatibility solved with numpy.
    givens: {fibre: glass, fibre_modulus: 72 GPa, matrix_modulus: 3.5 GPa, fibre_fraction: 40 %}
    answers: {longitudinal_modulus: 30.9 GPa, fibre_load_share: 93.204 %}

title: Elastic constants from a tension test
exams: [gate, ese, rpsc, diploma]
difficulty: medium
level: multi-step
family: elastic-constants
givens:
  diameter: {of: [20, 25, 30], unit: mm}
  gauge_length: {of: [100, 150, 200], unit: mm}
  load: {from: 40, to: 100, step: 5, unit: kN}
  nominal_modulus: {of: [105, 115, 200, 205, 210], unit: GPa}
  nominal_poisson: {of: [0.28, 0.29, 0.3, 0.31, 0.32]}
  extension: {formula: 4 * load * gauge_length / (pi * diameter^2 * nominal_modulus), step: 0.001, unit: mm}
  contraction: {formula: nominal_poisson * diameter * extension / gauge_length, step: 0.0001, unit: mm}
solver: strength.elasticity.constants_from_test
require: [stress < 220 MPa]
text: >
  A round specimen of an isotropic metal, {{ diameter }} in diameter, is loaded in tension within its elastic
  range. At {{ load }}, a gauge length of {{ gauge_length }} extends by {{ extension }} and the
  diameter decreases by {{ contraction }}.
ask:
  modulus: {prompt: The Young's modulus of the metal, unit: GPa, decimals: 0}
  poisson:
    prompt: The Poisson's ratio of the metal
    decimals: 3
    options_between: [0, 0.5]
  shear_modulus:
    prompt: The modulus of rigidity of the metal
    unit: GPa
    decimals: 1
    marks: 1
    follows: modulus / (2 * (1 + poisson))
    slips:
      - {value: modulus / (1 + poisson), why: 'The factor 2 in $E = 2G(1 + \nu)$ was left out.'}
      - {value: modulus / (2 * (1 - poisson)), why: That uses $1 - \nu$ in place of $1 + \nu$ in $E = 2G(1 + \nu)$.}
      - {value: bulk_modulus, why: That is the bulk modulus.}
      - {value: modulus / (3 * (1 + poisson)), why: 'The factor 3 belongs to the relation for $K$.'}
      - {value: shear_modulus / 4, why: 'The area is $\pi d^2/4$, not $\pi d^2$.'}
  bulk_modulus:
    prompt: The bulk modulus of the metal
    unit: GPa
    decimals: 1
    marks: 1
    follows: modulus / (3 * (1 - 2 * poisson))
parts:
  - prompt: Calculate Young's modulus and Poisson's ratio.
    asks: [modulus, poisson]
  - prompt: Hence find the modulus of rigidity and the bulk modulus.
    asks: [shear_modulus, bulk_modulus]
solution: |
  The stress is $\sigma = 4P/(\pi d^2) = 4 \times {{ load|num('N') }}/(\pi \times {{ diameter|num }}^2) = {{ stress }}$.
  ---
  Young's modulus is the stress over the axial strain:

  $$E = \frac{\sigma}{\delta L/L} = \frac{ {{ stress|num }} \times {{ gauge_length|num }} }{ {{ extension|num }} }\ \text{MPa} = {{ modulus }}$$
  ---
  Poisson's ratio is the lateral strain over the axial strain:

  $$\nu = \frac{\delta d/d}{\delta L/L} = \frac{ {{ contraction|num }}/{{ diameter|num }} }{ {{ extension|num }}/{{ gauge_length|num }} } = {{ poisson }}$$
  ---
  For an isotropic material $E = 2G(1 + \nu)$, so the modulus of rigidity is

  $$G = \frac{E}{2(1 + \nu)} = \frac{ {{ modulus|num }} }{2(1 + {{ poisson }})} = {{ shear_modulus }}$$
  ---
  The bulk modulus follows from $E = 3K(1 - 2\nu)$:

  $$K = \frac{E}{3(1 - 2\nu)} = \frac{ {{ modulus|num }} }{3(1 - 2 \times {{ poisson }})} = {{ bulk_modulus }}$$
examples:
  - source: Pure shear and a hydrostatic stress applied to the compliance matrix, with numpy.
    givens: {diameter: 20 mm, gauge_length: 200 mm, load: 40 kN, extension: 0.125 mm, contraction: 0.0036 mm}
    answers: {modulus: 203.72 GPa, poisson: 0.288, shear_modulus: 79.083 GPa, bulk_modulus: 160.16 GPa}

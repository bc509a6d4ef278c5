title: Increase in the capacity of a thin sphere
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: thin-cylinder
givens:
  diameter: {from: 800, to: 1600, step: 200, unit: mm}
  thickness: {of: [6, 8, 10, 12], unit: mm}
  pressure: {from: 1.2, to: 3, step: 0.2, unit: MPa}
  modulus: {of: [200, 210], unit: GPa}
  poisson: 0.3
let:
  stress: {formula: pressure * diameter / (4 * thickness), unit: MPa}
  strain: {formula: stress * (1 - poisson) / modulus, unit: µm/m}
  growth: 3 * strain * pi * diameter^3 / 6
require: [stress < 140 MPa]
text: >
  A thin spherical vessel has a diameter of {{ diameter }} and a wall {{ thickness }} thick ($E = {{ modulus }}$,
  $\nu = {{ poisson }}$). It is charged to {{ pressure }} gauge.
ask:
  growth:
    prompt: The increase in its capacity
    unit: cm^3
    decimals: 0
    slips:
      - {value: growth / 3, why: The volumetric strain is three times the hoop strain.}
      - {with: {poisson: 0}, why: The wall is stressed in two directions.}
      - {value: 2 * growth, why: 'The stress in a sphere is $pd/4t$, not $pd/2t$.'}
      - {with: {poisson: 2 * poisson}, why: 'Only one cross stress acts, as the radial stress is negligible.'}
solution: |
  The wall has the stress $pd/4t = {{ stress }}$ in every direction, so its strain is
  $\sigma(1 - \nu)/E = {{ strain }}$. The volume varies as $d^3$:

  $$\Delta V = 3 \times {{ strain|num }} \times 10^{-6} \times \frac{\pi \times {{ diameter|num('cm') }}^3}{6} = {{ growth }}$$
examples:
  - source: The volume of the stretched sphere less the original.
    givens: {diameter: 1600 mm, thickness: 12 mm, pressure: 1.2 MPa, modulus: 210 GPa, poisson: 0.3}
    answers: {growth: 857.98 cm^3}

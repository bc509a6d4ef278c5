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
  $\nu = {{ poisson }}$). It is subjected to an internal gauge pressure of {{ pressure }}.
ask:
  growth:
    prompt: The increase in its capacity
    unit: cm^3
    decimals: 0
    slips:
      - {value: growth / 3, why: 'That uses the hoop strain as the volumetric strain, which is three times as large.'}
      - {with: {poisson: 0}, why: 'That takes the strain as $\sigma/E$, leaving out the Poisson effect of the second stress.'}
      - {value: 2 * growth, why: 'The stress in a sphere is $pd/4t$, not $pd/2t$.'}
      - {with: {poisson: 2 * poisson}, why: 'That uses $1 - 2\nu$, but only one lateral stress acts, as the radial stress is negligible.'}
solution: |
  The wall of a thin sphere has the same stress in every direction in its surface:

  $$\sigma = \frac{pd}{4t} = \frac{ {{ pressure|num }} \times {{ diameter|num }} }{4 \times {{ thickness|num }} } = {{ stress }}, \qquad \varepsilon = \frac{\sigma(1 - \nu)}{E} = \frac{ {{ stress|num }}\,(1 - {{ poisson }})}{ {{ modulus|num('MPa') }} } = {{ strain }}$$

  The volume $\pi d^3/6$ varies as $d^3$, so the volumetric strain is $3\varepsilon$. With $d$ in cm,

  $$\Delta V = 3 \times {{ strain|num }} \times 10^{-6} \times \frac{\pi \times {{ diameter|num('cm') }}^3}{6} = {{ growth }}$$
examples:
  - source: The volume of the stretched sphere less the original.
    givens: {diameter: 1600 mm, thickness: 12 mm, pressure: 1.2 MPa, modulus: 210 GPa, poisson: 0.3}
    answers: {growth: 857.98 cm^3}

title: Second stress from one gauge and a known stress
exams: [gate, ese]
difficulty: easy
level: direct
family: plane-stress-hooke
givens:
  stress_x: {from: 80, to: 180, step: 5, unit: MPa}
  reading: {from: 250, to: 750, step: 10, unit: µm/m}
  modulus: 200 GPa
  poisson: {of: [0.25, 0.3]}
let:
  apparent: {formula: modulus * reading, unit: MPa}
  stress_y: (stress_x - apparent) / poisson
require: [stress_y > 30 MPa, stress_y < 180 MPa]
text: >
  A plate ($E = {{ modulus }}$, $\nu = {{ poisson }}$) is in plane stress with $\sigma_x = {{ stress_x }}$ in tension.
  A gauge along $x$ reads a tensile strain of {{ reading }}.
ask:
  stress_y:
    prompt: The stress $\sigma_y$, with tension positive,
    unit: MPa
    decimals: 1
    options_between: [-200 MPa, 400 MPa]
    slips:
      - {value: -stress_y, why: 'The gauge reads less than $\sigma_x/E$, so the cross stress is tensile.'}
      - {value: stress_x - apparent, why: The cross stress acts through Poisson's ratio.}
      - {value: (stress_x + apparent) / poisson, why: The measured strain is subtracted.}
      - {value: apparent / poisson, why: The known stress was left out.}
      - {value: stress_y / 2, why: 'Only one cross stress acts, so there is one Poisson term.'}
solution: |
  Hooke's law in plane stress is $E\varepsilon_x = \sigma_x - \nu\sigma_y$, and here
  $E\varepsilon_x = {{ apparent }}$:

  $$\sigma_y = \frac{ {{ stress_x|num }} - {{ apparent|num }} }{ {{ poisson }} } = {{ stress_y }}$$
examples:
  - source: Root finding with the compliance matrix.
    givens: {stress_x: 165 MPa, reading: 630 µm/m, modulus: 200 GPa, poisson: 0.25}
    answers: {stress_y: 156 MPa}

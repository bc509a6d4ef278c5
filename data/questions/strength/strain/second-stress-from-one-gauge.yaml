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
      - {value: -stress_y, why: 'The sign is wrong; the gauge reads less than $\sigma_x/E$, so $\sigma_y$ is tensile.'}
      - {value: stress_x - apparent, why: 'That is $\nu\sigma_y$, not yet divided by Poisson''s ratio.'}
      - {value: (stress_x + apparent) / poisson, why: That adds $E\varepsilon_x$ to $\sigma_x$; it must be subtracted.}
      - {value: apparent / poisson, why: The known stress was left out.}
      - {value: stress_y / 2, why: 'That divides by $2\nu$, but only one lateral stress acts.'}
solution: |
  Hooke's law in plane stress is $E\varepsilon_x = \sigma_x - \nu\sigma_y$, and here
  $E\varepsilon_x = {{ modulus|num('MPa') }} \times {{ reading|num }} \times 10^{-6} = {{ apparent }}$:

  $$\sigma_y = \frac{\sigma_x - E\varepsilon_x}{\nu} = \frac{ {{ stress_x|num }} - {{ apparent|num }} }{ {{ poisson }} } = {{ stress_y }}$$
examples:
  - source: Root finding with the compliance matrix.
    givens: {stress_x: 165 MPa, reading: 630 µm/m, modulus: 200 GPa, poisson: 0.25}
    answers: {stress_y: 156 MPa}

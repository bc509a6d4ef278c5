title: Stresses from two strain gauges
exams: [gate, ese]
difficulty: medium
level: direct
family: plane-stress-hooke
givens:
  strain_x: {from: 500, to: 900, step: 50, unit: µm/m}
  strain_y: {of: [-450, -400, 200, 250, 300, 350, 400, 450], unit: µm/m}
  metal:
    rows:
      - {material: steel, modulus: 200 GPa, poisson: 0.3}
      - {material: steel, modulus: 210 GPa, poisson: 0.28}
      - {material: aluminium alloy, modulus: 70 GPa, poisson: 0.33}
      - {material: titanium alloy, modulus: 110 GPa, poisson: 0.34}
solver: strength.strain.stresses_from_strains
let:
  stiffness: {formula: modulus / (1 - poisson^2), unit: MPa}
require: [abs(stress_y) > 10 MPa]
text: >
  Gauges on a thin {{ material }} plate in plane stress read $\varepsilon_x = {{ strain_x }}$ and
  $\varepsilon_y = {{ strain_y }}$. The plate is elastic and isotropic, with $E = {{ modulus }}$ and
  $\nu = {{ poisson }}$. Tension is positive.
ask:
  stress_x:
    prompt: The normal stress $\sigma_x$
    unit: MPa
    decimals: 1
    slips:
      - {value: modulus * strain_x, why: '$\sigma = E\varepsilon$ holds under uniaxial stress alone.'}
      - {with: {strain_y: -strain_y}, why: 'When stress is written in terms of strain, the Poisson term is added.'}
      - {value: stress_x * (1 - poisson^2), why: 'The divisor $1 - \nu^2$ was left out.'}
      - value: modulus * ((1 - poisson) * strain_x + poisson * strain_y) / ((1 + poisson) * (1 - 2 * poisson))
        why: That is for plane strain; a thin plate is free to change its thickness.
  stress_y: {prompt: The normal stress $\sigma_y$, unit: MPa, decimals: 1}
parts:
  - Calculate the normal stresses $\sigma_x$ and $\sigma_y$.
solution: |
  Hooke's law in plane stress gives $E\varepsilon_x = \sigma_x - \nu\sigma_y$ and $E\varepsilon_y = \sigma_y - \nu\sigma_x$. Adding $\nu$ times
  one equation to the other eliminates one stress, and leaves the factor

  $$E' = \frac{E}{1 - \nu^2} = \frac{ {{ modulus|num('MPa') }} }{1 - {{ poisson }}^2} = {{ stiffness }}$$
  ---
  The stress along $x$ is

  $$\sigma_x = E'(\varepsilon_x + \nu\varepsilon_y) = {{ stiffness|num }}\,[{{ strain_x|num }} + {{ poisson }} \times {{ strain_y|num }}] \times 10^{-6} = {{ stress_x }}$$
  ---
  The stress along $y$ is

  $$\sigma_y = E'(\varepsilon_y + \nu\varepsilon_x) = {{ stiffness|num }}\,[{{ strain_y|num }} + {{ poisson }} \times {{ strain_x|num }}] \times 10^{-6} = {{ stress_y }}$$
examples:
  - source: The plane-stress compliance matrix inverted with numpy.
    givens: {strain_x: 600 µm/m, strain_y: 200 µm/m, modulus: 200 GPa, poisson: 0.3}
    answers: {stress_x: 145.05 MPa, stress_y: 83.516 MPa}

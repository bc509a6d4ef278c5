title: Pressure in a vessel from a hoop gauge
exams: [gate, ese]
difficulty: medium
level: multi-step
family: thin-cylinder
givens:
  diameter: {from: 500, to: 1200, step: 100, unit: mm}
  thickness: {of: [6, 8, 10, 12], unit: mm}
  reading: {from: 250, to: 550, step: 50, unit: µm/m}
  modulus: {of: [200, 210], unit: GPa}
  poisson: 0.3
let:
  hoop: {formula: modulus * reading / (1 - poisson / 2), unit: MPa}
  pressure: 2 * thickness * hoop / diameter
text: >
  A closed thin cylinder has a diameter of {{ diameter }} and a wall {{ thickness }} thick ($E = {{ modulus }}$,
  $\nu = {{ poisson }}$). When it is pressurised, a circumferential strain gauge far from the ends reads {{ reading }}.
ask:
  pressure:
    prompt: The internal pressure
    unit: MPa
    decimals: 2
    slips:
      - {with: {poisson: 0}, why: 'That takes $\sigma_h = E\varepsilon_h$, leaving out the Poisson effect of the axial stress.'}
      - {with: {poisson: -poisson}, why: That adds the Poisson term; it must be subtracted.}
      - {value: 2 * pressure, why: 'The hoop stress is $pd/2t$, not $pd/4t$.'}
      - {value: pressure * (2 - poisson) / (1 - 2 * poisson), why: That takes the reading as the axial strain.}
      - {with: {poisson: 2 * poisson}, why: That takes the axial stress as equal to the hoop stress; it is only half of it.}
solution: |
  The axial stress is half the hoop stress, so Hooke's law gives $E\varepsilon_h = \sigma_h - \nu\sigma_h/2$:

  $$\sigma_h = \frac{E\varepsilon_h}{1 - \nu/2} = \frac{ {{ modulus|num('MPa') }} \times {{ reading|num }} \times 10^{-6}}{1 - {{ poisson }}/2} = {{ hoop }}$$

  For a thin cylinder $\sigma_h = pd/(2t)$, so

  $$p = \frac{2t\sigma_h}{d} = \frac{2 \times {{ thickness|num }} \times {{ hoop|num }} }{ {{ diameter|num }} } = {{ pressure }}$$
examples:
  - source: The reading over the strain for unit pressure, from the compliance matrix.
    givens: {diameter: 1100 mm, thickness: 12 mm, reading: 250 µm/m, modulus: 210 GPa, poisson: 0.3}
    answers: {pressure: 1.3476 MPa}

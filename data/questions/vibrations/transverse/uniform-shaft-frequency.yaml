title: Transverse frequency of a bare shaft
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: uniform-beam-frequency
givens:
  diameter: {from: 20, to: 60, step: 5, unit: mm}
  span: {from: 1, to: 2.4, step: 0.2, unit: m}
  modulus: {of: [200, 210], unit: GPa}
  density: {of: [7800, 7850], unit: kg/m^3}
let:
  wave: {formula: sqrt(modulus / density), unit: m/s}
  frequency: pi * diameter * wave / (8 * span^2)
text: >
  A uniform solid shaft of diameter {{ diameter }} ($E = {{ modulus }}$, density {{ density }}) is simply supported
  over a span of {{ span }}. It carries no discs.
ask:
  frequency:
    prompt: The lowest frequency of transverse vibration
    unit: Hz
    decimals: 1
    slips:
      - {value: frequency * sqrt(48) / pi^2, why: 'This lumps the whole mass at mid-span, on the stiffness $48EI/L^3$; the mass is distributed.'}
      - {value: frequency * 22.37 / pi^2, why: 'This uses the coefficient 22.4 for fixed ends; for simple supports it is $\pi^2$.'}
      - {value: frequency * sqrt(2), why: 'Bending uses $I = \pi d^4/64$, not the polar moment.'}
      - {value: 4 * frequency, why: That is the second mode.}
      - {value: frequency * 3.516 / pi^2, why: 'This uses the coefficient 3.52 for a cantilever; for simple supports it is $\pi^2$.'}
solution: |
  The first mode of a simply supported uniform shaft is a half sine wave, with $\omega = (\pi/L)^2\sqrt{EI/(\rho A)}$. For a solid circular section,
  $I/A = (\pi d^4/64)/(\pi d^2/4) = d^2/16$. Also

  $$\sqrt{\frac{E}{\rho}} = \sqrt{\frac{ {{ modulus|num }} \times 10^9}{ {{ density|num }} }} = {{ wave }}$$

  The frequency in hertz is therefore

  $$f = \frac{\omega}{2\pi} = \frac{\pi d}{8L^2}\sqrt{\frac{E}{\rho}} = \frac{\pi \times {{ diameter|si }} \times {{ wave|num }} }{8 \times {{ span|num }}^2} = {{ frequency }}$$
examples:
  - source: The lowest eigenvalue of a finite-difference model with 200 lumped masses.
    givens: {diameter: 55 mm, span: 2.2 m, modulus: 210 GPa, density: 7800 kg/m^3}
    answers: {frequency: 23.154 Hz}

title: Temperature rise that buckles a bar
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  diameter: {from: 12, to: 30, step: 2, unit: mm}
  length: {from: 1, to: 2.4, step: 0.2, unit: m}
  expansion: {of: [0.000011, 0.000012], unit: 1/K}
  modulus: {of: [200, 210], unit: GPa}
let:
  gyration: {formula: diameter / 4, unit: mm}
  rise: pi^2 * gyration^2 / (expansion * length^2)
require: [length / gyration > 130, rise > 8 K]
spare: [modulus]
text: >
  A straight steel rod of diameter {{ diameter }} and length {{ length }} is pinned at both ends to unyielding
  supports, and is free of stress. Take $E = {{ modulus }}$ and $\alpha = {{ expansion }}$.
ask:
  rise:
    prompt: The uniform temperature rise at which it buckles
    unit: K
    decimals: 2
    tolerance: 2 %
    slips:
      - {value: 4 * rise, why: That holds for fixed ends.}
      - {value: rise / 4, why: That uses an effective length of twice the length.}
      - {value: 2 * rise, why: 'Buckling uses $I = \pi d^4/64$, not the polar moment.'}
      - {value: rise / pi, why: That uses $\pi$ in place of $\pi^2$ in Euler's formula.}
solution: |
  The rod buckles when the thermal thrust $EA\alpha\Delta T$ reaches Euler's load $\pi^2EAk^2/L^2$, so the modulus
  cancels. The radius of gyration is $k = d/4 = {{ diameter|num }}/4 = {{ gyration }}$, so

  $$\Delta T = \frac{\pi^2k^2}{\alpha L^2} = \frac{\pi^2 \times {{ gyration|num }}^2}{ {{ expansion|num }} \times {{ length|num('mm') }}^2} = {{ rise }}$$
examples:
  - source: The buckling eigenvalue of a beam-element model, over the thrust per kelvin.
    givens: {diameter: 28 mm, length: 2.2 m, expansion: 0.000012 1/K, modulus: 200 GPa}
    answers: {rise: 8.3266 K}

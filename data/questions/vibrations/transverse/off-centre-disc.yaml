title: Frequency of a shaft with an off-centre disc
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  mass: {from: 20, to: 80, step: 10, unit: kg}
  near: {from: 0.2, to: 0.35, step: 0.05, unit: m}
  far: {from: 0.6, to: 1, step: 0.1, unit: m}
  rigidity: {from: 10, to: 30, step: 5, unit: kN·m^2}
let:
  span: {formula: near + far, unit: m}
  stiffness: {formula: 3 * rigidity * span / (near * far)^2, unit: kN/m}
  frequency: sqrt(stiffness / mass) / (2 * pi)
text: >
  A light shaft of flexural rigidity {{ rigidity }} is simply supported at its ends. A disc of mass {{ mass }} is
  {{ near }} from one end and {{ far }} from the other. Treat the disc as a particle.
ask:
  frequency:
    prompt: The natural frequency of transverse vibration
    unit: Hz
    decimals: 1
    slips:
      - {value: sqrt(48 * rigidity / span^3 / mass) / (2 * pi), why: 'This uses the stiffness $48EI/L^3$, which holds only for a disc at mid-span.'}
      - {value: 2 * pi * frequency, why: That is the frequency in rad/s.}
      - {value: frequency * span / sqrt(near * far), why: 'This uses $3EIL^3/(a^3b^3)$, the stiffness for fixed ends; the shaft is simply supported.'}
      - {value: frequency / sqrt(9.81), why: 'This divides the stiffness by the weight $mg$; the frequency depends on the mass.'}
solution: |
  On a simply supported span $L = a + b = {{ span }}$, a load $W$ at the distances $a$ and $b$ from the ends deflects its own point by $Wa^2b^2/(3EIL)$.
  The stiffness at the disc is therefore

  $$k = \frac{3EIL}{a^2b^2} = \frac{3 \times {{ rigidity|num }} \times {{ span|num }} }{ {{ near|num }}^2 \times {{ far|num }}^2} = {{ stiffness }}$$

  The natural frequency is

  $$f = \frac{1}{2\pi}\sqrt{\frac{k}{m}} = \frac{1}{2\pi}\sqrt{\frac{ {{ stiffness|si }} }{ {{ mass|num }} }} = {{ frequency }}$$
examples:
  - source: The flexibility of a beam-element model.
    givens: {mass: 70 kg, near: 0.35 m, far: 0.8 m, rigidity: 15 kN·m^2}
    answers: {frequency: 15.455 Hz}

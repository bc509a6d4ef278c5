title: Amplitude after a lump lands on a sprung platform
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  platform: {from: 3, to: 8, step: 1, unit: kg}
  lump: {from: 2, to: 5, step: 1, unit: kg}
  stiffness: {from: 400, to: 1000, step: 100, unit: N/m}
  height: {from: 40, to: 120, step: 20, unit: mm}
let:
  speed: {formula: lump * sqrt(2 * g * height) / (lump + platform), unit: m/s}
  frequency: {formula: sqrt(stiffness / (lump + platform)), unit: rad/s}
  shift: {formula: lump * g / stiffness, unit: mm}
  amplitude: hypot(shift, speed / frequency)
text: >
  A platform of mass {{ platform }} is at rest on a vertical spring of stiffness {{ stiffness }}. A lump of clay of
  mass {{ lump }} falls through {{ height }} on to it and sticks. Take $g = 9.81$ m/s².
ask:
  amplitude:
    prompt: The amplitude of the vibration that follows
    unit: mm
    decimals: 1
    slips:
      - {value: speed / frequency, why: 'This is $v_0/\omega_n$ alone; the added weight lowers the equilibrium position, so there is also an initial displacement.'}
      - {value: shift + speed / frequency, why: 'This adds $x_0$ and $v_0/\omega_n$ directly; they are 90° out of phase, so their squares add.'}
      - {value: shift + amplitude, why: That is the maximum descent from the original position.}
      - {value: sqrt(shift^2 + 2 * shift * height), why: 'This conserves mechanical energy through the impact; the clay sticks, so only momentum is conserved.'}
      - {value: shift, why: The velocity after the impact was left out.}
solution: |
  The clay, of mass $m$, arrives at $\sqrt{2gh}$. It sticks to the platform, of mass $M$, so conservation of momentum gives the common velocity

  $$v_0 = \frac{m\sqrt{2gh}}{m + M} = \frac{ {{ lump|num }}\sqrt{2 \times 9.81 \times {{ height|si }} } }{ {{ lump|num }} + {{ platform|num }} } = {{ speed }}$$

  The two then vibrate together, at

  $$\omega_n = \sqrt{\frac{k}{m + M}} = \sqrt{\frac{ {{ stiffness|num }} }{ {{ lump|num }} + {{ platform|num }} }} = {{ frequency }}$$

  The added weight lowers the equilibrium position, so the motion starts above it by

  $$x_0 = \frac{mg}{k} = \frac{ {{ lump|num }} \times 9.81}{ {{ stiffness|num }} }\ \text{m} = {{ shift }}$$

  The amplitude that results from this initial displacement and velocity is

  $$X = \sqrt{x_0^2 + (v_0/\omega_n)^2} = \sqrt{ {{ shift|si }}^2 + ({{ speed|num }}/{{ frequency|num }})^2}\ \text{m} = {{ amplitude }}$$
examples:
  - source: Half the range of the numerically integrated motion.
    givens: {platform: 8 kg, lump: 5 kg, stiffness: 600 N/m, height: 60 mm}
    answers: {amplitude: 102.26 mm}

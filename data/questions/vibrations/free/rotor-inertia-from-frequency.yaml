title: Second rotor from the torsional frequency
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: two-rotors
givens:
  known: {from: 2, to: 8, step: 1, unit: kg·m^2}
  stiffness: {from: 40, to: 120, step: 10, unit: kN·m/rad}
  frequency: {from: 25, to: 50, step: 5, unit: Hz}
let:
  rate: {formula: 2 * pi * frequency, unit: rad/s}
  total: rate^2 / stiffness
  inertia: 1 / (total - 1 / known)
require: [total * known > 1.5, total * known < 5]
text: >
  Two rotors are joined by a light shaft of torsional stiffness {{ stiffness }}, which turns freely in its bearings.
  One has a moment of inertia of {{ known }}. The frequency of free torsional vibration is {{ frequency }}.
ask:
  inertia:
    prompt: The moment of inertia of the other rotor
    unit: kg·m^2
    decimals: 2
    slips:
      - {value: 1 / total, why: That takes the first rotor as fixed.}
      - {value: 1 / (total + 1 / known), why: The reciprocal of the known inertia is subtracted.}
      - {value: known + 1 / total, why: The inertias combine through their reciprocals.}
      - {value: known^2 / inertia, why: The node divides the shaft inversely as the inertias; the ratio is inverted.}
      - {value: 2 / total, why: That holds only for two equal rotors.}
solution: |
  The rotors swing in opposition with $\omega^2 = k(1/I_1 + 1/I_2)$, and
  $\omega = 2\pi \times {{ frequency|num }} = {{ rate }}$:

  $$\frac{1}{I_2} = \frac{ {{ rate|num }}^2}{ {{ stiffness|si }} } - \frac{1}{ {{ known|num }} }, \qquad I_2 = {{ inertia }}$$
examples:
  - source: Root finding on the eigenvalue of the two-rotor matrices.
    givens: {known: 7 kg·m^2, stiffness: 100 kN·m/rad, frequency: 35 Hz}
    answers: {inertia: 2.9347 kg·m^2}

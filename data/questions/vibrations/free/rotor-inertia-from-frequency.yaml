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
      - {value: 1 / (total + 1 / known), why: 'This adds $1/I_1$ to $\omega^2/k$; it must be subtracted.'}
      - {value: known + 1 / total, why: 'This takes $k/\omega^2$ as $I_2 - I_1$; it is the reciprocals of the inertias that add, to give $\omega^2/k$.'}
      - {value: known^2 / inertia, why: 'This takes $I_2/I_1 = l_2/l_1$, where $l_1$ and $l_2$ are the distances of the rotors from the node; in fact $I_1l_1 = I_2l_2$.'}
      - {value: 2 / total, why: That holds only for two equal rotors.}
solution: |
  The rotors oscillate in opposite senses under the same torque in the shaft, so $\omega^2 = k(1/I_1 + 1/I_2)$. Here
  $\omega = 2\pi f = 2\pi \times {{ frequency|num }} = {{ rate }}$. Solving for the second rotor,

  $$I_2 = \left(\frac{\omega^2}{k} - \frac{1}{I_1}\right)^{-1} = \left(\frac{ {{ rate|num }}^2}{ {{ stiffness|si }} } - \frac{1}{ {{ known|num }} }\right)^{-1} = {{ inertia }}$$
examples:
  - source: Root finding on the eigenvalue of the two-rotor matrices.
    givens: {known: 7 kg·m^2, stiffness: 100 kN·m/rad, frequency: 35 Hz}
    answers: {inertia: 2.9347 kg·m^2}

title: Lower natural frequency of two masses in a chain
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  first_mass: {from: 2, to: 8, step: 2, unit: kg}
  second_mass: {from: 1, to: 5, step: 1, unit: kg}
  first_spring: {from: 2, to: 8, step: 1, unit: kN/m}
  second_spring: {from: 1, to: 4, step: 1, unit: kN/m}
let:
  total: {formula: (first_spring + second_spring) / first_mass + second_spring / second_mass, unit: 1/s^2}
  product: {formula: first_spring * second_spring / (first_mass * second_mass), unit: 1/s^4}
  lower: sqrt((total - sqrt(total^2 - 4 * product)) / 2)
text: >
  The two masses shown slide on a smooth floor.
figure: vibrations.systems.two_masses
ask:
  lower:
    prompt: The lower natural frequency
    unit: rad/s
    decimals: 1
    slips:
      - {value: sqrt(product) / lower, why: That is the higher natural frequency.}
      - {value: sqrt(first_spring / (first_mass + second_mass)), why: That takes the second spring as rigid.}
      - {value: sqrt(second_spring / second_mass), why: 'This treats the first mass as fixed; both masses move in each mode.'}
      - {value: lower / (2 * pi), why: That is the frequency in hertz.}
      - {value: sqrt(first_spring * second_spring / (first_spring + second_spring) / (first_mass + second_mass)), why: 'This lumps both masses at the end of the two springs in series; the first mass is between the springs.'}
solution: |
  Let $m_1$ and $k_1$ be the mass and spring next to the wall. The equations of motion are $m_1\ddot x_1 = -k_1x_1 + k_2(x_2 - x_1)$ and
  $m_2\ddot x_2 = -k_2(x_2 - x_1)$. Putting $\ddot x = -\omega^2x$ and eliminating the amplitudes gives $(k_1 + k_2 - m_1\omega^2)(k_2 - m_2\omega^2) = k_2^2$.
  In SI units,

  $$({{ first_spring|si }} + {{ second_spring|si }} - {{ first_mass|si }}\,\omega^2)({{ second_spring|si }} - {{ second_mass|si }}\,\omega^2) = {{ second_spring|si }}^2$$

  $$\omega^4 - {{ total|si }}\,\omega^2 + {{ product|si }} = 0$$

  The smaller root of this quadratic in $\omega^2$ gives

  $$\omega = \sqrt{\frac{ {{ total|si }} - \sqrt{ {{ total|si }}^2 - 4 \times {{ product|si }} } }{2} } = {{ lower }}$$
examples:
  - source: The eigenvalues of the stiffness and mass matrices.
    givens: {first_mass: 8 kg, second_mass: 4 kg, first_spring: 4 kN/m, second_spring: 2 kN/m}
    answers: {lower: 15.811 rad/s}

title: Torsional frequencies of three rotors
exams: [ese, rpsc]
difficulty: hard
level: multi-step
family: two-rotors
givens:
  first: {from: 4, to: 10, step: 2, unit: kg·m^2}
  second: {from: 12, to: 20, step: 4, unit: kg·m^2}
  third: {of: [3, 5, 7], unit: kg·m^2}
  left: {from: 1, to: 1.6, step: 0.2, unit: m}
  right: {of: [0.6, 0.8], unit: m}
  diameter: {of: [60, 70, 80], unit: mm}
  rigidity: 80 GPa
let:
  left_stiffness: rigidity * pi * diameter^4 / (32 * left)
  right_stiffness: left_stiffness * left / right
  total: {formula: left_stiffness * (1 / first + 1 / second) + right_stiffness * (1 / second + 1 / third), unit: 1/s^2}
  product: {formula: left_stiffness * right_stiffness * (first + second + third) / (first * second * third), unit: 1/s^4}
  square: {formula: (total - sqrt(total^2 - 4 * product)) / 2, unit: 1/s^2}
  lower: sqrt(square) / (2 * pi)
  upper: sqrt(total - square) / (2 * pi)
  ratio: 1 - first * square / left_stiffness
  node: left / (1 - ratio)
require: [ratio < -0.1]
forms: [long]
text: >
  Rotors A, B and C have moments of inertia of {{ first }}, {{ second }} and {{ third }}. They are on a light shaft of
  diameter {{ diameter }} ($G = {{ rigidity }}$) that turns freely, with AB = {{ left }} and BC = {{ right }}.
ask:
  left_stiffness:
    prompt: The torsional stiffness of AB
    unit: kN·m/rad
    decimals: 1
  right_stiffness:
    prompt: The torsional stiffness of BC
    unit: kN·m/rad
    decimals: 1
  lower:
    prompt: The lower frequency
    unit: Hz
    decimals: 1
    marks: 4
    slips:
      - {value: upper, why: That is the two-node frequency.}
      - {value: 2 * pi * lower, why: That is in rad/s.}
      - {value: lower / sqrt(2), why: Torsion uses the polar moment.}
  upper:
    prompt: The higher frequency
    unit: Hz
    decimals: 1
    marks: 3
  node:
    prompt: The distance of the node from A
    unit: m
    decimals: 3
    marks: 3
parts:
  - prompt: Set up the frequency equation for torsional vibration, and determine its two non-zero frequencies.
    asks: [left_stiffness, right_stiffness, lower, upper]
    points:
      - each: 2
        of:
          - text: Each rotor obeys Newton's law under the torques of its shafts, such as $I_A\ddot{\theta}_A = k_1(\theta_B - \theta_A)$.
            terms:
              - 'k1(θ_B − θ_A) | k1(θ_B - θ_A) | k1(θB - θA) | k1(θA - θB) | k1(theta_B - theta_A) | k1(theta_A - theta_B) | k1(thetaB - thetaA) | k1(theta1 - theta2) | k1(theta2 - theta1)'
          - text: For harmonic motion the determinant must vanish, which gives $\omega^4 - S\omega^2 + P = 0$, with $S = k_1(1/I_A + 1/I_B) + k_2(1/I_B + 1/I_C)$ and $P = k_1k_2(I_A + I_B + I_C)/(I_AI_BI_C)$.
            terms:
              - 'determinant | eliminate'
              - 'ω^4 | w^4 | omega^4'
              - 'k1k2 | k_1 k_2'
    answer: Each rotor obeys Newton's law under the torques of its shafts, such as $I_A\ddot{\theta}_A = k_1(\theta_B - \theta_A)$. For harmonic motion the determinant must vanish, which gives $\omega^4 - S\omega^2 + P = 0$, with $S = k_1(1/I_A + 1/I_B) + k_2(1/I_B + 1/I_C)$ and $P = k_1k_2(I_A + I_B + I_C)/(I_AI_BI_C)$.
  - prompt: Locate the node at the lower frequency.
    asks: [node]
solution: |
  The stiffness of AB is $GJ/L = \pi Gd^4/32L = {{ left_stiffness }}$.
  ---
  That of BC is ${{ left_stiffness|num }} \times {{ left|num }}/{{ right|num }} = {{ right_stiffness }}$.
  ---
  In SI units, $\omega^4 - {{ total|si }}\,\omega^2 + {{ product|si }} = 0$. The smaller root is
  $\omega^2 = {{ square|si }}$, so $f = {{ lower }}$.
  ---
  The other root is ${{ total|si }} - {{ square|si }}$, which gives $f = {{ upper }}$.
  ---
  In the lower mode $\theta_B/\theta_A = 1 - I_A\omega^2/k_1 = {{ ratio }}$. The twist is linear along AB, so it
  vanishes at ${{ left|num }}/(1 - {{ ratio }}) = {{ node }}$ from A.
examples:
  - source: Eigenvalues and eigenvectors of the stiffness and inertia matrices.
    givens: {first: 10 kg·m^2, second: 20 kg·m^2, third: 5 kg·m^2, left: 1 m, right: 0.8 m, diameter: 70 mm, rigidity: 80 GPa}
    answers: {left_stiffness: 188.57 kN·m/rad, right_stiffness: 235.72 kN·m/rad, lower: 25.17 Hz, upper: 39.695 Hz, node: 0.754 m}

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
  Rotors A, B and C have moments of inertia of {{ first }}, {{ second }} and {{ third }}. They are mounted, in that order, on a light shaft of
  diameter {{ diameter }} ($G = {{ rigidity }}$) that rotates freely in its bearings, with AB = {{ left }} and BC = {{ right }}.
ask:
  left_stiffness:
    prompt: The torsional stiffness of AB
    unit: kN·m/rad
    decimals: 1
  right_stiffness:
    prompt: The torsional stiffness of BC
    unit: kN·m/rad
    decimals: 1
    follows: left_stiffness * left / right
  lower:
    prompt: The lower frequency
    unit: Hz
    decimals: 1
    marks: 4
    follows: sqrt(square) / (2 * pi)
    slips:
      - {value: upper, why: That is the two-node frequency.}
      - {value: 2 * pi * lower, why: That is in rad/s.}
      - {value: lower / sqrt(2), why: Torsion uses the polar moment.}
  upper:
    prompt: The higher frequency
    unit: Hz
    decimals: 1
    marks: 3
    follows: sqrt(total - square) / (2 * pi)
  node:
    prompt: The distance of the node from A
    unit: m
    decimals: 3
    marks: 3
    follows: left / (1 - ratio)
parts:
  - prompt: Derive the frequency equation for free torsional vibration of the system.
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
    answer: |
      Let $k_1$ and $k_2$ be the stiffnesses of AB and BC. Each rotor is accelerated by the torques in the shafts on its two sides.
      For the first rotor, $I_A\ddot{\theta}_A = k_1(\theta_B - \theta_A)$, and for the others

      $$I_B\ddot{\theta}_B = -k_1(\theta_B - \theta_A) + k_2(\theta_C - \theta_B), \qquad I_C\ddot{\theta}_C = -k_2(\theta_C - \theta_B)$$

      In harmonic motion $\ddot\theta = -\omega^2\theta$. The first and third equations then give

      $$\theta_A = \frac{k_1\theta_B}{k_1 - I_A\omega^2}, \qquad \theta_C = \frac{k_2\theta_B}{k_2 - I_C\omega^2}$$

      Adding all three equations gives $I_A\theta_A + I_B\theta_B + I_C\theta_C = 0$. Eliminate $\theta_A$ and $\theta_C$ from this:

      $$I_Ak_1(k_2 - I_C\omega^2) + I_B(k_1 - I_A\omega^2)(k_2 - I_C\omega^2) + I_Ck_2(k_1 - I_A\omega^2) = 0$$

      Expanding and dividing by $I_AI_BI_C$ gives $\omega^4 - S\omega^2 + P = 0$, with
      $S = k_1(1/I_A + 1/I_B) + k_2(1/I_B + 1/I_C)$ and $P = k_1k_2(I_A + I_B + I_C)/(I_AI_BI_C)$.
  - prompt: Determine the two non-zero natural frequencies.
    asks: [left_stiffness, right_stiffness, lower, upper]
  - prompt: Locate the node at the lower frequency, giving its distance from A.
    asks: [node]
solution: |
  The torsional stiffness of AB is

  $$k_1 = \frac{\pi Gd^4}{32L_1} = \frac{\pi \times {{ rigidity|num }} \times 10^9 \times {{ diameter|si }}^4}{32 \times {{ left|num }} }\ \text{N·m/rad} = {{ left_stiffness }}$$
  ---
  Stiffness varies inversely with length, so that of BC is $k_2 = k_1L_1/L_2 = {{ left_stiffness|num }} \times {{ left|num }}/{{ right|num }} = {{ right_stiffness }}$.
  ---
  The coefficients of the frequency equation are

  $$S = {{ left_stiffness|si }}\left(\frac{1}{ {{ first|num }} } + \frac{1}{ {{ second|num }} }\right) + {{ right_stiffness|si }}\left(\frac{1}{ {{ second|num }} } + \frac{1}{ {{ third|num }} }\right) = {{ total }}$$

  $$P = \frac{ {{ left_stiffness|si }} \times {{ right_stiffness|si }} \times ({{ first|num }} + {{ second|num }} + {{ third|num }})}{ {{ first|num }} \times {{ second|num }} \times {{ third|num }} } = {{ product }}$$

  The smaller root is $\omega_1^2 = (S - \sqrt{S^2 - 4P})/2 = {{ square }}$, so

  $$f_1 = \frac{\omega_1}{2\pi} = \frac{\sqrt{ {{ square|si }} } }{2\pi} = {{ lower }}$$
  ---
  The two roots add up to $S$, so

  $$f_2 = \frac{\sqrt{S - \omega_1^2} }{2\pi} = \frac{\sqrt{ {{ total|si }} - {{ square|si }} } }{2\pi} = {{ upper }}$$
  ---
  From the equation of rotor A, the ratio of the amplitudes in the lower mode is

  $$\frac{\theta_B}{\theta_A} = 1 - \frac{I_A\omega_1^2}{k_1} = 1 - \frac{ {{ first|num }} \times {{ square|si }} }{ {{ left_stiffness|si }} } = {{ ratio }}$$

  The ratio is negative, so the node lies between A and B. The angle of twist varies linearly along AB, and is zero at a distance from A of

  $$x = \frac{L_1}{1 - \theta_B/\theta_A} = \frac{ {{ left|num }} }{1 - {{ ratio }} } = {{ node }}$$
examples:
  - source: Eigenvalues and eigenvectors of the stiffness and inertia matrices.
    givens: {first: 10 kg·m^2, second: 20 kg·m^2, third: 5 kg·m^2, left: 1 m, right: 0.8 m, diameter: 70 mm, rigidity: 80 GPa}
    answers: {left_stiffness: 188.57 kN·m/rad, right_stiffness: 235.72 kN·m/rad, lower: 25.17 Hz, upper: 39.695 Hz, node: 0.754 m}

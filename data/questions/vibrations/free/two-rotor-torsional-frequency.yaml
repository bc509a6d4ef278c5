title: Torsional frequency and node of two rotors
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: two-rotors
givens:
  inertia_a: {of: [1, 1.5, 2, 2.5, 3], unit: kg·m^2}
  inertia_b: {of: [4, 5, 6, 8], unit: kg·m^2}
  length: {from: 0.8, to: 1.6, step: 0.2, unit: m}
  diameter: {from: 40, to: 70, step: 5, unit: mm}
  rigidity: 80 GPa
solver: vibrations.torsional.two_rotors
text: >
  Rotors A and B, with mass moments of inertia of {{ inertia_a }} and {{ inertia_b }} about their common axis, are
  keyed to the ends of a solid shaft {{ length }} long and {{ diameter }} in diameter. The shaft turns freely in its
  bearings, has negligible inertia, and has a modulus of rigidity of {{ rigidity }}.
figure: vibrations.torsional.two_rotors
ask:
  stiffness: {prompt: The torsional stiffness of the shaft, unit: kN·m/rad, decimals: 1}
  node_at:
    prompt: The distance from rotor A to the node of the torsional vibration
    unit: mm
    decimals: 0
    options_between: [0 mm, length]
  frequency:
    prompt: The non-zero natural frequency of torsional vibration
    unit: Hz
    decimals: 1
    marks: 4
    follows: sqrt(stiffness * (1 / inertia_a + 1 / inertia_b)) / (2 * pi)
    slips:
      - value: sqrt(stiffness / (inertia_a + inertia_b)) / (2 * pi)
        why: The rotors swing against each other, so the reciprocals of their inertias add, not the inertias.
      - value: 2 * pi * frequency
        why: That is the circular frequency in rad/s; divide it by $2\pi$.
      - value: frequency / sqrt(2)
        why: Torsion uses the polar moment $\pi d^4/32$, not $\pi d^4/64$.
      - value: sqrt(stiffness / inertia_a) / (2 * pi)
        why: That treats rotor B as fixed; the node lies between the rotors.
      - value: sqrt(stiffness * length / (inertia_a * (length - node_at))) / (2 * pi)
        why: This measures the node from the wrong rotor; it is nearer to the rotor of greater inertia.
      - value: frequency * sqrt(2)
        why: The polar moment of area is $\pi d^4/32$, not $\pi d^4/16$.
parts:
  - prompt: Derive expressions for the position of the node and the natural frequency of free torsional vibration.
    points:
      - of:
          - text: The rotors move in opposite senses, and each vibrates as if the shaft were fixed at the node.
            terms: [fixed | clamped]
          - text: A rotor on a length $l$ of shaft has $\omega^2 = GJ/(Il)$, from the stiffness $GJ/l$.
            terms: [stiffness]
          - text: The two frequencies are equal, so $I_Al_A = I_Bl_B$ and $l_A = I_BL/(I_A + I_B)$.
            terms: [equal | same | equating]
          - text: Substituting for $l_A$ gives $\omega^2 = k(1/I_A + 1/I_B)$.
            terms: [substituting | substitute | putting]
    answer: |
      With no external torque, the rotors must oscillate in opposite senses. One section of the shaft, the node, therefore
      stays at rest, and each rotor vibrates as if the shaft were fixed there.

      Let the node be at $l_A$ from A and $l_B = L - l_A$ from B. A length $l$ of shaft has the torsional stiffness $GJ/l$, so

      $$\omega_A^2 = \frac{GJ}{I_Al_A}, \qquad \omega_B^2 = \frac{GJ}{I_Bl_B}$$

      The two frequencies must be equal, so $I_Al_A = I_B(L - l_A)$, or $l_A = I_BL/(I_A + I_B)$. Substituting this, with $k = GJ/L$,

      $$\omega^2 = \frac{GJ(I_A + I_B)}{I_AI_BL} = k\left(\frac{1}{I_A} + \frac{1}{I_B}\right)$$
  - prompt: Calculate the torsional stiffness of the shaft, and the distance of the node from rotor A.
    asks: [stiffness, node_at]
  - prompt: Determine the natural frequency in hertz.
    asks: [frequency]
solution: |
  The torsional stiffness of the shaft is

  $$k = \frac{G}{L}\,\frac{\pi d^4}{32} = \frac{ {{ rigidity|num }} \times 10^9 \times \pi \times {{ diameter|si }}^4}{32 \times {{ length|si }} }\ \text{N·m/rad} = {{ stiffness }}$$
  ---
  [[not long: The rotors oscillate in opposite senses about a node, at the same frequency, so $I_A l_A = I_B(L - l_A)$.]] The distance of the node from A is

  $$l_A = \frac{I_B L}{I_A + I_B} = \frac{ {{ inertia_b|num }} \times {{ length|num('mm') }} }{ {{ inertia_a|num }} + {{ inertia_b|num }} } = {{ node_at }}$$
  ---
  [[not long: The same torque $k\theta$ turns the two rotors in opposite senses, so the twist obeys
  $\ddot\theta + k(1/I_A + 1/I_B)\theta = 0$.]] The natural circular frequency is

  $$\omega = \sqrt{k\left(\frac{1}{I_A} + \frac{1}{I_B}\right)} = \sqrt{ {{ stiffness|si }} \left(\frac{1}{ {{ inertia_a|num }} } + \frac{1}{ {{ inertia_b|num }} }\right)} = {{ circular_frequency }}$$

  In cycles per second, $f = \omega/(2\pi) = {{ circular_frequency|si }}/(2\pi) = {{ frequency }}$.
examples:
  - source: The eigenvalue and mode shape of the stiffness and inertia matrices, by scipy's eigh.
    givens: {inertia_a: 2 kg·m^2, inertia_b: 5 kg·m^2, length: 1.2 m, diameter: 40 mm}
    answers: {stiffness: 16.755 kN·m/rad, node_at: 857.14 mm, frequency: 17.236 Hz}

title: Frequency of a mass under a movable pulley
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  mass: {from: 4, to: 10, step: 2, unit: kg}
  first: {of: [1, 2, 3], unit: kN/m}
  second: {of: [4, 5, 7], unit: kN/m}
let:
  flexibility: (1 / (2 * first) + 1 / (2 * second)) / 2
  frequency: sqrt(1 / (flexibility * mass))
symbols: {m: mass, k_1: first, k_2: second}
text: >
  The pulley shown is light and turns freely, and the cord is inextensible.
figure: vibrations.systems.pulley_on_springs
ask:
  frequency:
    prompt: The natural frequency of vertical vibration
    expression: sqrt(4 * k_1 * k_2 / (m * (k_1 + k_2)))
    slips:
      - {value: sqrt((k_1 + k_2) / m), why: 'The pulley turns, so the springs carry equal forces rather than stretching equally.'}
      - {value: sqrt(k_1 * k_2 / (m * (k_1 + k_2))), why: 'Each spring carries half the load, and the pulley drops by half their total stretch.'}
      - {value: sqrt(2 * k_1 * k_2 / (m * (k_1 + k_2))), why: The pulley halves both the force and the movement.}
      - {value: sqrt(k_1 * k_2 / (4 * m * (k_1 + k_2))), why: 'The pulley makes the system stiffer, not softer.'}
solution: |
  A load $W$ puts the tension $W/2$ in both springs. The pulley drops by half the sum of their stretches, which is
  $(W/4)(1/k_1 + 1/k_2)$. So the stiffness is $4k_1k_2/(k_1 + k_2)$ and $\omega_n = {{ frequency }}$.
examples:
  - source: The stiffness matrix in drop and rotation of the pulley, inverted.
    givens: {mass: 10 kg, first: 2 kN/m, second: 4 kN/m}
    answers: {frequency: 23.094 rad/s}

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
      - {value: sqrt((k_1 + k_2) / m), why: 'This treats the springs as in parallel; the pulley turns freely, so they carry equal forces instead of stretching equally.'}
      - {value: sqrt(k_1 * k_2 / (m * (k_1 + k_2))), why: 'This treats the springs as simply in series; each carries only half the load, and the pulley drops by half their total stretch.'}
      - {value: sqrt(2 * k_1 * k_2 / (m * (k_1 + k_2))), why: 'This allows only one factor of 2; the pulley halves both the force in the springs and the movement of the mass.'}
      - {value: sqrt(k_1 * k_2 / (4 * m * (k_1 + k_2))), why: 'The factor 4 is inverted; the pulley makes the system four times as stiff as the two springs in series.'}
solution: |
  The pulley turns freely, so a load $W$ on it puts the same tension $W/2$ in both springs. The pulley drops by half the sum of their extensions:

  $$\delta = \frac12\left(\frac{W}{2k_1} + \frac{W}{2k_2}\right) = \frac{W(k_1 + k_2)}{4k_1k_2}$$

  The equivalent stiffness is $k_e = W/\delta = 4k_1k_2/(k_1 + k_2)$, so

  $$\omega_n = \sqrt{\frac{k_e}{m}} = {{ frequency }}$$
examples:
  - source: The stiffness matrix in drop and rotation of the pulley, inverted.
    givens: {mass: 10 kg, first: 2 kN/m, second: 4 kN/m}
    answers: {frequency: 23.094 rad/s}

title: Critical thrust of two bars with a side spring
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  first: {of: [0.4, 0.5, 0.6], unit: m}
  second: {of: [0.9, 1.1], unit: m}
  stiffness: {from: 2, to: 6, step: 1, unit: kN/m}
let:
  critical: stiffness / (1 / first + 1 / second)
symbols: {a: first, b: second, k: stiffness}
text: >
  Two light rigid bars are pinned together in a straight line, as shown. The spring is unstretched in this position.
figure: mechanics.statics.hinged_column
ask:
  critical:
    prompt: The thrust $P$ at which the straight position becomes unstable
    expression: k * a * b / (a + b)
    slips:
      - {value: k * (a + b), why: 'The reactions at the ends share the spring force, so the lengths do not add.'}
      - {value: k * a * b / (2 * (a + b)), why: The half in the spring's energy is matched by a half in the movement of the roller.}
      - {value: k * (a + b) / 4, why: That holds only for bars of equal length.}
      - {value: 2 * k * a * b / (a + b), why: 'The spring stores $ky^2/2$, not $ky^2$.'}
solution: |
  A small side movement $y$ of the joint moves the roller in by $y^2/2a + y^2/2b$. The position is neutral when the
  work of $P$ equals the energy $ky^2/2$ of the spring, so $P = {{ critical }}$.
examples:
  - source: Root finding on the second derivative of the exact potential energy.
    givens: {first: 0.5 m, second: 1.1 m, stiffness: 2 kN/m}
    answers: {critical: 0.6875 kN}

title: Three wires sharing a load
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  load: {from: 5, to: 20, step: 5, unit: kN}
  angle: {from: 25, to: 50, step: 5, unit: degree}
let:
  outer_share: cos(angle)^2
  middle: load / (1 + 2 * outer_share * cos(angle))
symbols: {P: load, theta: angle}
text: >
  Three elastic wires of the same material and cross-section hang from a rigid ceiling and carry a load $P$, as shown.
  They are just taut before the load is applied, and the displacements are small.
figure: strength.bars.three_wires
ask:
  middle:
    prompt: The tension in the vertical wire
    expression: P / (1 + 2 * cos(theta)^3)
    slips:
      - {value: P / (1 + 2 * cos(theta)), why: 'That takes the three tensions as equal, but the outer wires are strained less.'}
      - {value: P / (1 + 2 * cos(theta)^2), why: 'That allows for the smaller extension of the outer wires, but not for their greater length.'}
      - {value: P * cos(theta)^2 / (1 + 2 * cos(theta)^3), why: That is the tension in an outer wire.}
      - {value: P / 3, why: That holds only for three parallel wires.}
solution: |
  Let the vertical wire have length $L$ and tension $T$. If the joint moves down by $\delta$, its strain is $\delta/L$.
  An outer wire has length $L/\cos \theta$ and extends by $\delta\cos \theta$, so its strain is $(\delta/L)\cos^2 \theta$.
  The wires have the same $AE$, so an outer wire carries $T\cos^2 \theta$. For vertical equilibrium of the joint,

  $$T + 2(T\cos^2 \theta)\cos \theta = P, \qquad T = {{ middle }}$$
examples:
  - source: A stiffness-matrix model of the three wires.
    givens: {load: 20 kN, angle: 45 degree}
    answers: {middle: 11.716 kN}

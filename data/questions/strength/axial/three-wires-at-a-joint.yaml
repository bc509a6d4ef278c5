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
      - {value: P / (1 + 2 * cos(theta)), why: The three tensions are not equal.}
      - {value: P / (1 + 2 * cos(theta)^2), why: The outer wires are longer as well as less stretched.}
      - {value: P * cos(theta)^2 / (1 + 2 * cos(theta)^3), why: That is the tension in an outer wire.}
      - {value: P / 3, why: That holds only for three parallel wires.}
solution: |
  If the joint drops by $\delta$, an outer wire of length $L/\cos \theta$ stretches by $\delta\cos \theta$. Its
  strain, and so its tension, is $\cos^2 \theta$ times that of the middle wire. Vertical equilibrium gives
  $T + 2T\cos^3 \theta = P$, so $T = {{ middle }}$.
examples:
  - source: A stiffness-matrix model of the three wires.
    givens: {load: 20 kN, angle: 45 degree}
    answers: {middle: 11.716 kN}

title: Least force that takes a roller over a step
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  weight: {from: 500, to: 900, step: 100, unit: N}
  radius: {from: 300, to: 500, step: 50, unit: mm}
  step: {from: 50, to: 110, step: 20, unit: mm}
let:
  arm: sqrt(radius^2 - (radius - step)^2)
  least: weight * arm / radius
symbols: {W: weight, R: radius, h: step}
text: >
  A roller of weight $W$ and radius $R$ rests against a step of height $h < R$. A force is applied at its centre, in
  any direction that may be chosen.
figure: mechanics.statics.roller_at_kerb
ask:
  least:
    prompt: The minimum force that starts the roller over the step
    expression: W * sqrt(2 * R * h - h^2) / R
    slips:
      - {value: W * sqrt(2 * R * h - h^2) / (R - h), why: 'That is the horizontal force, whose arm is not the longest.'}
      - {value: W * sqrt(2 * R * h - h^2) / (2 * R), why: 'That force would have to act on the rim, opposite the corner.'}
      - {value: W * (R - h) / R, why: 'The arm of the weight is horizontal, not vertical.'}
      - {value: W * sqrt(2 * R * h - h^2) / (2 * R - h), why: That is a horizontal force at the top of the roller.}
solution: |
  As the roller starts, the floor reaction vanishes and it turns about the corner. The weight has the arm
  $\sqrt{2Rh - h^2}$. The force is least when it is perpendicular to the radius through the corner, with the arm $R$.
  So $P = {{ least }}$.
examples:
  - source: A search over the direction of the force, with moments about the corner.
    givens: {weight: 900 N, radius: 450 mm, step: 70 mm}
    answers: {least: 482.08 N}

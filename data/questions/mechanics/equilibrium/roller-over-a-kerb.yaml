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
  the most favourable direction.
figure: mechanics.statics.roller_at_kerb
ask:
  least:
    prompt: The minimum force required to just roll it over the step
    expression: W * sqrt(2 * R * h - h^2) / R
    slips:
      - {value: W * sqrt(2 * R * h - h^2) / (R - h), why: 'This is the force needed if it is horizontal; its arm $R - h$ is shorter than $R$, so it is not the minimum.'}
      - {value: W * sqrt(2 * R * h - h^2) / (2 * R), why: 'That force would have to act on the rim, opposite the corner.'}
      - {value: W * (R - h) / R, why: 'This takes the vertical distance $R - h$ as the arm of the weight, whose arm is the horizontal distance to the corner.'}
      - {value: W * sqrt(2 * R * h - h^2) / (2 * R - h), why: That is a horizontal force at the top of the roller.}
solution: |
  When the roller is about to rise, the floor reaction is zero and it turns about the corner of the step. The centre is $R - h$ above the corner, so the arm of the weight is

  $$\sqrt{R^2 - (R - h)^2} = \sqrt{2Rh - h^2}$$

  The force $P$ is minimum when its arm is maximum. That arm is $R$, with $P$ perpendicular to the radius through the corner. Taking moments about the corner,

  $$PR = W\sqrt{2Rh - h^2} \quad\Rightarrow\quad P = {{ least }}$$
examples:
  - source: A search over the direction of the force, with moments about the corner.
    givens: {weight: 900 N, radius: 450 mm, step: 70 mm}
    answers: {least: 482.08 N}

title: Shift of a shaft's axis in a V-block
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  diameter: {from: 30, to: 60, step: 5, unit: mm}
  spread: {from: 0.1, to: 0.4, step: 0.05, unit: mm}
  half: {from: 30, to: 55, step: 5, unit: degree}
let:
  shift: (diameter + spread) / 2 / sin(half) - diameter / 2 / sin(half)
symbols: {delta: spread, theta: half}
text: >
  Shafts are located in a fixed V-block of included angle $2\theta$, as shown. The largest and smallest shafts differ in diameter by $\delta$.
figure: manufacturing.cutting.vee_block
ask:
  shift:
    prompt: The maximum difference in the height of their axes
    expression: delta / (2 * sin(theta))
    slips:
      - {value: delta / 2, why: That holds on a flat plate.}
      - {value: delta / sin(theta), why: 'This uses the change of diameter; the height depends on the radius, which changes by $\delta/2$.'}
      - {value: delta / (2 * cos(theta)), why: 'This uses the cosine; the radius to the contact is opposite the angle $\theta$, so the sine is needed.'}
      - {value: delta * sin(theta) / 2, why: 'This multiplies by $\sin\theta$; the distance from the apex is the hypotenuse, $R/\sin\theta$.'}
      - {value: delta / (2 * tan(theta)), why: That is the shift of the contact along the face.}
solution: |
  The axis stays on the bisector of the vee. The radius $R$ to a point of contact is perpendicular to the face, so the axis is $R/\sin\theta$ above the apex. The radius changes by $\delta/2$, so the shift is ${{ shift }}$.
examples:
  - source: Root search for the height at which each circle just touches the face.
    givens: {diameter: 40 mm, spread: 0.2 mm, half: 45 degree}
    answers: {shift: 0.1414214 mm}

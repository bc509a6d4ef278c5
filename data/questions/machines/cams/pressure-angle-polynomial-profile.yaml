title: Pressure angle on a parabolic flank
exams: [gate]
difficulty: medium
level: multi-step
family: cam-profile-normal
givens:
  a: {of: [0.5, 1.5, 2, 2.5], exact: true}
  b: {from: -10, to: -1.5, step: 0.5, exact: true}
  x: {of: [3, 4, 5, 6], exact: true}
  height: {of: [0.5, 1, 1.5, 2, 2.5, 3], exact: true}
  c: {formula: height - a * x^2 - b * x, exact: true}
unprinted: [height]
solver: machines.cams.parabolic_contact
require: [-12 <= c <= -1, slope > 0, pressure_angle < 38°]
figure: machines.cams.parabolic_cam
text: >
  One flank of a cam follows the curve $y = {{ a }}x^2 - {{ b|abs }}x - {{ c|abs }}$, where $x$ and $y$ are in
  centimetres and the origin O is on the axis of the camshaft. A radial knife-edge follower is in contact
  with this flank at P, where $x = {{ x }}$.
ask:
  pressure_angle:
    prompt: The magnitude of the pressure angle at this instant
    unit: degree
    decimals: 1
    within: [0, 90]
    marks: 4
    slips:
      - value: abs(radius_angle + normal_angle)
        why: This subtracts the two angles; OP is above the $x$ direction and the normal is below it, so they add.
      - value: 90° - pressure_angle
        why: The pressure angle is measured from the follower's axis to the normal, not to the tangent.
      - value: abs(normal_angle)
        why: That is the angle of the normal to the $x$ axis, but the follower moves along OP.
      - value: radius_angle
        why: That is the angle of OP to the $x$ axis; the pressure angle lies between OP and the normal.
      - value: atan(slope)
        why: That is the angle of the tangent to the $x$ axis; the pressure angle lies between OP and the normal.
solution: |
  A radial follower moves along OP, and the pressure angle is the angle between OP and the normal. At P,

  $$y = {{ a }} \times {{ x }}^2 - {{ b|abs }} \times {{ x }} - {{ c|abs }} = {{ contact_y }}, \qquad \frac{dy}{dx} = 2 \times {{ a }} \times {{ x }} - {{ b|abs }} = {{ slope }}$$

  OP points $\tan^{-1}({{ contact_y }}/{{ x }}) = {{ radius_angle }}$ above the $x$ direction. The normal has the slope
  $-1/{{ slope }}$, so it points $\tan^{-1}(1/{{ slope }}) = {{ normal_angle|abs }}$ below that direction.

  $$\phi = {{ radius_angle }} + {{ normal_angle|abs }} = {{ pressure_angle }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {a: 2, b: -7, c: -2, x: 4}
    answers: {pressure_angle: 32.905 degree}

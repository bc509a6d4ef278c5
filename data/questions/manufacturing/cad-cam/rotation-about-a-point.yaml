title: Rotation of a point about a pivot
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  pivot_x: {from: 3, to: 8, step: 1, exact: true}
  pivot_y: {from: 2, to: 6, step: 1, exact: true}
  x: {from: 7, to: 15, step: 1, exact: true}
  y: {from: 4, to: 11, step: 1, exact: true}
  angle: {of: [30, 45, 60], unit: degree, exact: true}
solver: manufacturing.cad_cam.rotate_about_point
require: [offset_x > 2, offset_y > 1, new_x > 1.5]
text: >
  In a two-dimensional CAD model, a plate is rotated anticlockwise through {{ angle }} about the point
  $({{ pivot_x }}, {{ pivot_y }})$. Before the rotation, one of its corners is at $({{ x }}, {{ y }})$. The $x$ axis points to the right and the $y$ axis upwards.
ask:
  new_x:
    prompt: The new $x$ coordinate of the corner
    decimals: 2
    tolerance: 0.03
    options_between: [-30, 30]  # A coordinate may fairly be negative.
    slips:
      - {with: {angle: -angle}, why: That is the result of a clockwise rotation.}
      - {value: x * cos(angle) - y * sin(angle), why: 'That rotates the corner about the origin, not about the given point.'}
      - {value: pivot_x + offset_x * sin(angle) - offset_y * cos(angle), why: The sine and the cosine have been interchanged.}
      - {value: pivot_x + offset_x * cos(angle), why: 'The term $-v\sin\theta$ has been omitted.'}
      - {value: new_x - pivot_x, why: The pivot must be moved back from the origin after the rotation.}
      - {value: pivot_x + x * cos(angle) - y * sin(angle), why: The pivot must be moved to the origin before the rotation.}
  new_y:
    prompt: The new $y$ coordinate of the corner
    decimals: 2
    tolerance: 0.03
    options_between: [-30, 30]  # A coordinate may fairly be negative.
    slips:
      - {with: {angle: -angle}, why: That is the result of a clockwise rotation.}
      - {value: x * sin(angle) + y * cos(angle), why: 'That rotates the corner about the origin, not about the given point.'}
      - {value: pivot_y + offset_x * sin(angle), why: 'The term $v\cos\theta$ has been omitted.'}
      - {value: pivot_y + offset_y * cos(angle), why: 'The term $u\sin\theta$ has been omitted.'}
      - {value: pivot_y + offset_x * sin(angle) - offset_y * cos(angle), why: 'The term $v\cos\theta$ has been subtracted; the minus sign belongs only in $x''$.'}
      - {value: pivot_y + offset_x + offset_y, why: 'The offsets $u$ and $v$ have been added without their factors $\sin\theta$ and $\cos\theta$.'}
      - {value: new_y - pivot_y, why: The pivot must be moved back from the origin after the rotation.}
      - {value: pivot_y + x * sin(angle) + y * cos(angle), why: The pivot must be moved to the origin before the rotation.}
parts:
  - Determine the coordinates of the corner after the rotation.
solution: |
  Translate the pivot to the origin, rotate, and translate back. From the pivot, the corner lies at
  $(u, v) = ({{ x }} - {{ pivot_x }},\ {{ y }} - {{ pivot_y }}) = ({{ offset_x }}, {{ offset_y }})$.
  ---
  Rotate this offset anticlockwise, and add the $x$ coordinate of the pivot:

  $$x' = x_p + u\cos\theta - v\sin\theta = {{ pivot_x }} + {{ offset_x }}\cos {{ angle }} - {{ offset_y }}\sin {{ angle }} = {{ new_x }}$$
  ---
  Rotate this offset anticlockwise, and add the $y$ coordinate of the pivot:

  $$y' = y_p + u\sin\theta + v\cos\theta = {{ pivot_y }} + {{ offset_x }}\sin {{ angle }} + {{ offset_y }}\cos {{ angle }} = {{ new_y }}$$
examples:
  - source: Computed with scipy.spatial.transform.Rotation.
    givens: {pivot_x: 4, pivot_y: 2, x: 9, y: 5, angle: 30 degree}
    answers: {new_x: 6.8301, new_y: 7.0981}

title: A point after two rotations and a translation
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  point: {from: 2, to: 9, step: 1, length: 3, distinct: true, exact: true}
  shift: {from: 10, to: 16, step: 1, exact: true}
  turn:
    of: [30, 60]
    unit: degree
    exact: true
  axis:
    of: [fixed, moving]
let:
  fixed_y: point[0] * sin(turn) + point[1] * cos(turn)
  about_fixed: shift - point[2]
  about_moving: shift + point[0] * sin(turn) - point[2] * cos(turn)
  height: about_fixed if axis == 'fixed' else about_moving
text: |
  Frame B starts coincident with a fixed frame A. It is turned by {{ turn }} about $z_A$, then by 90° about {% if axis == 'fixed' %}$x_A${% else %}its own axis $x_B${% endif %}, and is then moved by {{ shift }} units along $y_A$. Rotations follow the right-hand rule. A point has the coordinates ({{ point[0] }}, {{ point[1] }}, {{ point[2] }}) in B.
ask:
  height:
    prompt: The $y$ coordinate of the point in A
    decimals: 2
    options_between: [0, 40]
    slips:
      - value: about_moving if axis == 'fixed' else about_fixed
        why: A turn about a fixed axis premultiplies, and one about a moving axis postmultiplies.
      - value: shift + point[2] if axis == 'fixed' else shift + point[0] * sin(turn) + point[2] * cos(turn)
        why: The second rotation was taken in the wrong sense.
      - value: shift + fixed_y
        why: The second rotation is left out.
      - value: shift + point[1]
        why: Both rotations are left out.
      - value: height - shift
        why: The translation is left out.
solution: |
  A turn about a fixed axis premultiplies the rotation so far, and a turn about a moving axis postmultiplies it. {% if axis == 'fixed' %}So $R = R_x(90°)R_z(\theta)$, whose second row is $(0, 0, -1)$:

  $$y_A = -{{ point[2] }} + {{ shift }} = {{ height }}$${% else %}So $R = R_z(\theta)R_x(90°)$, whose second row is $(\sin\theta, 0, -\cos\theta)$:

  $$y_A = {{ point[0] }}\sin {{ turn }} - {{ point[2] }}\cos {{ turn }} + {{ shift }} = {{ height }}$${% endif %}
examples:
  - source: Intrinsic rotations in scipy.
    givens:
      point: [7, 3, 2]
      shift: 10
      turn: 30 degree
      axis: moving
    answers: {height: 11.7679}
  - source: Extrinsic rotations in scipy.
    givens:
      point: [7, 3, 2]
      shift: 10
      turn: 30 degree
      axis: fixed
    answers: {height: 8}
spare: [turn, point]

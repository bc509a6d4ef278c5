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
  Frame B is initially coincident with a fixed frame A. It is rotated by {{ turn }} about $z_A$, then by 90° about {% if axis == 'fixed' %}$x_A${% else %}its own axis $x_B${% endif %}, and is then translated by {{ shift }} units along $y_A$. Rotations follow the right-hand rule. A point has the coordinates ({{ point[0] }}, {{ point[1] }}, {{ point[2] }}) in B.
ask:
  height:
    prompt: The $y$ coordinate of the point in A
    decimals: 2
    options_between: [0, 40]
    slips:
      - value: about_moving if axis == 'fixed' else about_fixed
        why: The matrices are multiplied in the wrong order; a rotation about a fixed axis premultiplies, and one about a moving axis postmultiplies.
      - value: shift + point[2] if axis == 'fixed' else shift + point[0] * sin(turn) + point[2] * cos(turn)
        why: The second rotation was taken in the wrong sense.
      - value: shift + fixed_y
        why: The second rotation is left out.
      - value: shift + point[1]
        why: Both rotations are left out.
      - value: height - shift
        why: The translation is left out.
solution: |
  The position of the point in A is $p_A = Rp_B + d$, where $R$ is the combined rotation and $d$ the translation. Let $\theta$ be the angle of the first rotation.
  {% if axis == 'fixed' %}The second rotation is about a fixed axis, so it premultiplies the first:

  $$R = R_x(90°)R_z(\theta) = \begin{bmatrix} 1 & 0 & 0 \\ 0 & 0 & -1 \\ 0 & 1 & 0 \end{bmatrix}\begin{bmatrix} \cos\theta & -\sin\theta & 0 \\ \sin\theta & \cos\theta & 0 \\ 0 & 0 & 1 \end{bmatrix}$$

  The second row of the product is $(0, 0, -1)$, whatever the value of $\theta$, so

  $$y_A = -{{ point[2] }} + {{ shift }} = {{ height }}$${% else %}The second rotation is about a moving axis, so it postmultiplies the first:

  $$R = R_z(\theta)R_x(90°) = \begin{bmatrix} \cos\theta & -\sin\theta & 0 \\ \sin\theta & \cos\theta & 0 \\ 0 & 0 & 1 \end{bmatrix}\begin{bmatrix} 1 & 0 & 0 \\ 0 & 0 & -1 \\ 0 & 1 & 0 \end{bmatrix}$$

  The second row of the product is $(\sin\theta, 0, -\cos\theta)$, so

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

title: Tool position from a Denavit–Hartenberg table
exams: [ese]
difficulty: hard
level: multi-step
forms: [long, mcq, nat]
givens:
  theta:
    of: [[30, -90, 90, 45], [60, 90, 90, 30], [30, 90, -90, 60], [45, -90, 90, 30], [60, -90, -90, 45],
      [30, 60, 90, 45], [90, 30, 90, 60], [90, 60, -90, 30], [60, 30, 90, 45]]
    unit: degree
    exact: true
  d: {from: 10, to: 50, step: 10, unit: cm, length: 4}
  a: {of: [[0, 5, 0, 0], [0, 10, 0, 0], [0, 15, 0, 0], [10, 20, 0, 0], [5, 15, 0, 0]], unit: cm}
  alpha: {of: [[-90, 90, 90, 0], [90, -90, 90, 0], [-90, 90, -90, 0]], unit: degree, exact: true}
solver: mechatronics.robotics.dh_forward_kinematics
text: |
  The table gives the Denavit–Hartenberg parameters of a four-link arm in one pose. Frame 0 is the base
  frame, and the tool is at the origin of frame 4. As the figure shows for a typical link, frame $i$ is
  reached from frame $i - 1$ by

  $$A_i = \mathrm{Rot}(z, \theta_i)\,\mathrm{Trans}(z, d_i)\,\mathrm{Trans}(x, a_i)\,\mathrm{Rot}(x, \alpha_i)$$

  | Link $i$ | $\theta_i$ | $d_i$ | $a_i$ | $\alpha_i$ |
  |---|---|---|---|---|
  {% for turn in theta %}| {{ loop.index }} | {{ turn }} | {{ d[loop.index0] }} | {{ a[loop.index0] }} | {{ alpha[loop.index0] }} |
  {% endfor %}
figure: mechatronics.robotics.dh_parameters
ask:
  tool_position:
    prompt:
      - The $x$ coordinate of the tool in the base frame
      - The $y$ coordinate of the tool in the base frame
      - The $z$ coordinate of the tool in the base frame
    unit: cm
    decimals: 1
    tolerance: 0.3
    marks: 4
    slips:
      - with:
          theta: '[theta[3], theta[2], theta[1], theta[0]]'
          d: '[d[3], d[2], d[1], d[0]]'
          a: '[a[3], a[2], a[1], a[0]]'
          alpha: '[alpha[3], alpha[2], alpha[1], alpha[0]]'
        why: The link matrices multiply in the order $A_1A_2A_3A_4$, not in reverse.
      - with: {alpha: '[-alpha[0], alpha[1], alpha[2], alpha[3]]'}
        why: The twist of the first link was taken with the wrong sign.
      - with: {d: a, a: d}
        why: The offset $d$ lies along $z$ and the length $a$ along $x$; they were exchanged.
      - with: {d: '[d[0], d[1], d[2], 0 * d[3]]'}
        why: That is the origin of frame 3; the tool lies a further $d_4$ along $z_3$.
      - with: {theta: -theta}
        why: A positive joint angle turns $x$ towards $y$; the signs of the sines were reversed.
parts:
  - Obtain the transformation from the base to the tool, and hence determine the coordinates of the tool in the base frame.
solution: |
  Let $x_i$, $y_i$ and $z_i$ be the unit vectors of frame $i$, and $O_i$ its origin, all in the base frame. They are the columns of $T_i = A_1A_2 \dots A_i$.
  In $T_i = T_{i-1}A_i$, the rotation $\theta_i$ about $z_{i-1}$ turns the other two axes to

  $$x_i = x_{i-1}\cos\theta_i + y_{i-1}\sin\theta_i, \qquad u = y_{i-1}\cos\theta_i - x_{i-1}\sin\theta_i$$

  The twist $\alpha_i$ about $x_i$ then gives

  $$y_i = u\cos\alpha_i + z_{i-1}\sin\alpha_i, \qquad z_i = z_{i-1}\cos\alpha_i - u\sin\alpha_i$$

  and the two translations move the origin to

  $$O_i = O_{i-1} + d_i z_{i-1} + a_i x_i$$

  Starting from the base frame, with the columns $x_i$, $y_i$, $z_i$ and $O_i$ (in cm) and the last row
  $0, 0, 0, 1$ left out:

  {% for origin in origins %}
  $$T_{{ loop.index }} = \begin{bmatrix} {{ x_axes[loop.index0][0] }} & {{ y_axes[loop.index0][0] }} & {{ z_axes[loop.index0][0] }} & {{ origin[0]|num('cm') }} \\ {{ x_axes[loop.index0][1] }} & {{ y_axes[loop.index0][1] }} & {{ z_axes[loop.index0][1] }} & {{ origin[1]|num('cm') }} \\ {{ x_axes[loop.index0][2] }} & {{ y_axes[loop.index0][2] }} & {{ z_axes[loop.index0][2] }} & {{ origin[2]|num('cm') }} \end{bmatrix}$$
  {% endfor %}

  The last column of $T_4$ is the position of the tool:
  {% if asked(long) %}$x = {{ tool_position[0] }}$, $y = {{ tool_position[1] }}$ and $z = {{ tool_position[2] }}${% elif asked(tool_position[0]) %}$x = {{ tool_position[0] }}${% elif asked(tool_position[1]) %}$y = {{ tool_position[1] }}${% else %}$z = {{ tool_position[2] }}${% endif %}.
examples:
  - source: 'The product of the four 4 × 4 link matrices, each built from its rotations and translations with numpy.'
    givens:
      theta: [30 degree, -90 degree, 90 degree, 45 degree]
      d: [20 cm, 50 cm, 50 cm, 10 cm]
      a: [0 cm, 5 cm, 0 cm, 0 cm]
      alpha: [-90 degree, 90 degree, 90 degree, 0 degree]
    answers: {tool_position: [-68.301 cm, 18.301 cm, 35 cm]}

title: Joint angles, rates and torques of a two-link arm
exams: [ese, rpsc]
difficulty: hard
level: multi-step
forms: [long]
givens:
  upper_arm: {of: [0.5, 0.55, 0.6], unit: m}
  forearm: {of: [0.35, 0.4, 0.45], unit: m}
  x: {from: 0.4, to: 0.8, step: 0.05, unit: m}
  y: {from: 0.1, to: 0.65, step: 0.05, unit: m}
  elbow: {of: [above, below]}
  x_speed: {of: [-0.4, -0.3, -0.2, 0.2, 0.3, 0.4], unit: m/s}
  y_speed: {of: [-0.25, -0.15, 0.15, 0.25], unit: m/s}
  upper_mass: {of: [8, 10, 12], unit: kg}
  forearm_mass: {of: [4, 5, 6], unit: kg}
  payload: {of: [2, 3, 4, 5], unit: kg}
solver:
  use: mechatronics.planar_arms.two_link_arm
  with: {elbow_up: elbow == 'above'}
let:
  forearm_angle: {formula: shoulder_angle + elbow_angle, unit: degree}
require:
  - abs(elbow_angle) > 45° and abs(elbow_angle) < 115°
  # At a right angle, the angle inside the triangle OEP would meet the key too.
  - abs(abs(elbow_angle) - 90°) > 2°
  - abs(shoulder_angle) > 10° and shoulder_angle < 80°
  - forearm_x > 0.3 * forearm and abs(forearm_y) > 0.1 * forearm
  - abs(shoulder_rate) * 1 s > 0.2 and abs(elbow_rate) * 1 s > 0.2
figure: mechatronics.planar_arms.two_links
text: |
  A robot arm with two revolute joints moves in a vertical plane, with $y$ upwards. Link OE is {{ upper_arm }} long and has a mass of {{ upper_mass }}; link EP is {{ forearm }} long and has a mass of {{ forearm_mass }}.
  Both are uniform, and a payload of {{ payload }} is held at P. The angle $\theta_1$ is measured from the $x$ axis, and $\theta_2$ from OE produced. Angles lie between −180° and 180°.
  Angles, rates and the torque of each motor on the link that it drives are positive anticlockwise; give each with its sign.

  The tip P is at $x = {{ x }}$, $y = {{ y }}$, with the elbow E {{ elbow }} the line OP. Take $g = 9.81\ \mathrm{m/s^2}$.
ask:
  elbow_angle:
    prompt: The joint angle $\theta_2$
    unit: degree
    decimals: 1
    marks: 3
    slips:
      - value: -elbow_angle
        why: That puts the elbow on the other side of OP.
      - value: sign(elbow_angle) * pi - elbow_angle
        why: That is the angle inside the triangle OEP; $\theta_2$ is measured from OE produced.
  shoulder_angle:
    prompt: The joint angle $\theta_1$
    unit: degree
    decimals: 1
    marks: 3
    follows: atan2(y, x) - atan2(forearm * sin(elbow_angle), upper_arm + forearm * cos(elbow_angle))
    slips:
      - value: bearing
        why: That is the direction of OP, not of the link OE.
      - value: bearing + offset
        why: That belongs to the pose with the elbow on the other side of OP.
      - value: bearing - elbow_angle / 2
        why: The angle between OE and OP is half of $\theta_2$ only when the links are equal.
  determinant:
    prompt: The determinant of the Jacobian that turns $(\dot{\theta}_1, \dot{\theta}_2)$ into $(\dot{x}, \dot{y})$
    unit: m^2
    decimals: 3
    follows: upper_arm * forearm * sin(elbow_angle)
  shoulder_rate:
    prompt: The joint rate $\dot{\theta}_1$
    unit: rad/s
    decimals: 3
    marks: 3
    follows: forearm * (x_speed * cos(shoulder_angle + elbow_angle) + y_speed * sin(shoulder_angle + elbow_angle)) / determinant
  elbow_rate:
    prompt: The joint rate $\dot{\theta}_2$
    unit: rad/s
    decimals: 3
    marks: 3
    follows: -(x * x_speed + y * y_speed) / determinant
    # The same value, for a candidate who builds the Jacobian from the angles and not from x and y.
    also:
      - >
        -(upper_arm * (x_speed * cos(shoulder_angle) + y_speed * sin(shoulder_angle))
        + forearm * (x_speed * cos(shoulder_angle + elbow_angle) + y_speed * sin(shoulder_angle + elbow_angle))) / determinant
    slips:
      - value: shoulder_rate + elbow_rate
        why: That is the angular velocity of EP; the joint rate is relative to OE.
  elbow_torque:
    prompt: The torque at E that holds the arm at rest
    unit: N·m
    decimals: 2
    marks: 3
    follows: g * forearm * cos(shoulder_angle + elbow_angle) * (forearm_mass / 2 + payload)
    slips: [{with: {forearm_mass: 2 * forearm_mass}, why: The weight of a uniform link acts at its middle.}]
  shoulder_torque:
    prompt: The torque at O that holds the arm at rest
    unit: N·m
    decimals: 1
    marks: 3
    follows: elbow_torque + g * upper_arm * cos(shoulder_angle) * (upper_mass / 2 + forearm_mass + payload)
    slips:
      - value: shoulder_torque - elbow_torque
        why: Link OE bears the reaction of the torque at E as well as the weights.
parts:
  - prompt: Solve the inverse kinematics for the joint angles $\theta_1$ and $\theta_2$.
    asks: [elbow_angle, shoulder_angle]
  - prompt: Obtain the Jacobian of the arm and its determinant. Hence calculate the joint rates if P passes through this point with $\dot{x} = {{ x_speed }}$ and $\dot{y} = {{ y_speed }}$.
    asks: [determinant, shoulder_rate, elbow_rate]
  - prompt: Determine the joint torques that hold the arm at rest in this position.
    asks: [elbow_torque, shoulder_torque]
  - prompt: In which poses is this arm singular? Explain what this means for the motion of P.
    points:
      - of:
          - {text: 'The arm is singular when it is fully stretched or folded, as $\sin\theta_2 = 0$.', terms: [stretched | extended | folded | collinear]}
          - {text: 'P then cannot move along the line of the links, and the joint rates grow without limit near such a pose.', terms: [cannot move | loses | infinite | without limit]}
    answer: >-
      The determinant $l_1l_2\sin\theta_2$ vanishes at $\theta_2 = 0$ and $180°$, where the arm is fully stretched or folded. P then
      cannot move along the line of the links, and near such a pose the joint rates for that motion grow without limit.
solution: |
  **Angles.** With $l_1$ = OE and $l_2$ = EP, the tip is at $x = l_1\cos\theta_1 + l_2\cos(\theta_1 + \theta_2)$, $y = l_1\sin\theta_1 + l_2\sin(\theta_1 + \theta_2)$. Squaring and adding,

  $$\cos\theta_2 = \frac{x^2 + y^2 - l_1^2 - l_2^2}{2l_1l_2} = \frac{ {{ x|num }}^2 + {{ y|num }}^2 - {{ upper_arm|num }}^2 - {{ forearm|num }}^2 }{2 \times {{ upper_arm|num }} \times {{ forearm|num }} } = {{ elbow_cosine }}$$

  With E {{ elbow }} OP, link EP is turned {% if elbow == 'above' %}clockwise{% else %}anticlockwise{% endif %} from OE, so $\theta_2 = {{ elbow_angle }}$. The angle $\theta_1$ is the direction of OP less the angle from OE to OP:

  $$\theta_1 = \tan^{-1}\frac{y}{x} - \tan^{-1}\frac{l_2\sin\theta_2}{l_1 + l_2\cos\theta_2}$$

  $$\theta_1 = \tan^{-1}\frac{ {{ y|num }} }{ {{ x|num }} } - \tan^{-1}\frac{ {{ forearm|num }}\sin {{ elbow_angle }} }{ {{ upper_arm|num }} + {{ forearm|num }} \times {{ elbow_cosine }} } = {{ bearing }} - {{ offset }} = {{ shoulder_angle }}$$
  ---
  **Rates.** Link EP lies at $\theta_1 + \theta_2 = {{ forearm_angle }}$. Its projections are $u = l_2\cos(\theta_1 + \theta_2) = {{ forearm_x }}$ and $w = l_2\sin(\theta_1 + \theta_2) = {{ forearm_y }}$. Differentiating $x$ and $y$ gives the Jacobian $J$ as the square matrix in

  $$\begin{bmatrix} \dot{x} \\ \dot{y} \end{bmatrix} = \begin{bmatrix} -y & -w \\ x & u \end{bmatrix}\begin{bmatrix} \dot{\theta}_1 \\ \dot{\theta}_2 \end{bmatrix}$$

  $$\det J = xw - yu = l_1l_2\sin\theta_2 = {{ upper_arm|num }} \times {{ forearm|num }} \times \sin {{ elbow_angle }} = {{ determinant }}$$

  This is not zero, so the pose is not singular and the equations can be solved:

  $$\dot{\theta}_1 = \frac{u\dot{x} + w\dot{y}}{\det J} = \frac{ {{ forearm_x|num }} \times {{ x_speed|num }} + {{ forearm_y|num }} \times {{ y_speed|num }} }{ {{ determinant|num }} } = {{ shoulder_rate }}$$

  $$\dot{\theta}_2 = -\frac{x\dot{x} + y\dot{y}}{\det J} = -\frac{ {{ x|num }} \times {{ x_speed|num }} + {{ y|num }} \times {{ y_speed|num }} }{ {{ determinant|num }} } = {{ elbow_rate }}$$
  ---
  **Holding torques.** The weight of each link acts at its middle. Taking moments about E for link EP and the payload $m_p$,

  $$\tau_2 = \left(\frac{m_2}{2} + m_p\right)gu = \left(\frac{ {{ forearm_mass|num }} }{2} + {{ payload|num }}\right) \times 9.81 \times {{ forearm_x|num }} = {{ elbow_torque }}$$

  E is $x_E = l_1\cos\theta_1 = {{ elbow_x }}$ to the right of O. Taking moments about O for the whole arm,

  $$\tau_1 = \tau_2 + \left(\frac{m_1}{2} + m_2 + m_p\right)gx_E$$

  $$\tau_1 = {{ elbow_torque|num }} + \left(\frac{ {{ upper_mass|num }} }{2} + {{ forearm_mass|num }} + {{ payload|num }}\right) \times 9.81 \times {{ elbow_x|num }} = {{ shoulder_torque }}$$
examples:
  - source: A search on the forward kinematics with scipy; rates and torques from finite differences.
    givens: {upper_arm: 0.5 m, forearm: 0.4 m, x: 0.65 m, y: 0.25 m, elbow: above, x_speed: 0.3 m/s,
      y_speed: -0.15 m/s, upper_mass: 10 kg, forearm_mass: 5 kg, payload: 3 kg}
    answers: {elbow_angle: -79.193 degree, shoulder_angle: 55.383 degree, determinant: -0.19645 m^2,
      shoulder_rate: -0.68214 rad/s, elbow_rate: 0.80172 rad/s, elbow_torque: 19.745 N·m,
      shoulder_torque: 55.969 N·m}

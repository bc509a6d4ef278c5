title: Weight hung from two inclined cables
exams: [gate, ssc, rpsc]
difficulty: easy
level: direct
givens:
  mass: {from: 20, to: 120, step: 5, unit: kg}
  left_angle: {from: 25, to: 60, step: 5, unit: degree}
  right_angle: {from: 25, to: 60, step: 5, unit: degree}
solver: mechanics.equilibrium.two_cables
require: [abs(left_angle - right_angle) > 7°]
let:
  angle_sum: {formula: left_angle + right_angle, unit: degree}
text: >
  A crate of mass {{ mass }} hangs at rest from a ring C. Two light cables, AC and BC, connect the ring
  to a horizontal ceiling, with which they make angles of {{ left_angle }} and {{ right_angle }}
  respectively. Take $g = 9.81\ \text{m/s}^2$.
figure: mechanics.equilibrium.two_cables
ask:
  left_tension:
    prompt: The tension in cable AC
    unit: N
    decimals: 0
    slips:
      - value: right_tension
        why: That is the tension in BC; the steeper cable has the greater tension.
      - value: weight / (2 * sin(left_angle))
        why: The cables slope differently, so they do not each hold up half the weight.
      - value: weight * sin(right_angle) / sin(angle_sum)
        why: The angles are measured from the horizontal, not from the vertical.
      - value: weight / sin(left_angle)
        why: Cable BC holds up part of the weight too.
  right_tension:
    prompt: The tension in cable BC
    unit: N
    decimals: 0
    marks: 1
    follows: left_tension * cos(left_angle) / cos(right_angle)
parts:
  - Determine the tensions in the two cables.
solution: |
  The weight is $W = {{ mass|num }} \times 9.81 = {{ weight }}$. With $\alpha = {{ left_angle }}$ and
  $\beta = {{ right_angle }}$, resolving the forces on the ring horizontally and vertically gives

  $$T_{AC}\cos\alpha = T_{BC}\cos\beta, \qquad T_{AC}\sin\alpha + T_{BC}\sin\beta = W$$
  ---
  Substituting $T_{BC} = T_{AC}\cos\alpha/\cos\beta$ in the second equation gives $T_{AC}\sin(\alpha + \beta) = W\cos\beta$, so

  $$T_{AC} = \frac{W\cos\beta}{\sin(\alpha + \beta)} = \frac{ {{ weight|num }} \times \cos {{ right_angle }} }{\sin {{ angle_sum }} } = {{ left_tension }}$$
  ---
  In the same way,

  $$T_{BC} = \frac{W\cos\alpha}{\sin(\alpha + \beta)} = \frac{ {{ weight|num }} \times \cos {{ left_angle }} }{\sin {{ angle_sum }} } = {{ right_tension }}$$
examples:
  - source: The two equations of equilibrium of the ring, solved with numpy.
    givens: {mass: 40 kg, left_angle: 30 degree, right_angle: 50 degree}
    answers: {left_tension: 256.12 N, right_tension: 345.07 N}

title: Speed of the midpoint of a rod between two sliders
exams: [gate]
difficulty: medium
level: multi-step
givens:
  velocity_a: {from: 1, to: 6, step: 0.5, unit: m/s}
  angle_at_a: {of: [30, 35, 40, 45, 50, 60], unit: degree}
  angle_at_b: {of: [35, 40, 45, 50, 55, 60], unit: degree}
solver: machines.mechanisms.double_slider
require: [angle_at_a + angle_at_b > 79°]
text: >
  The ends of a rigid rod AB are pinned to blocks that slide along two fixed straight guides. In the
  position shown, the rod makes {{ angle_at_a }} with the guide of A and {{ angle_at_b }} with the
  guide of B, and A is moving at {{ velocity_a }}.
figure: machines.mechanisms.double_slider
ask:
  velocity_b: {prompt: The speed of B, unit: m/s}
  midpoint_velocity:
    prompt: The speed of M, the midpoint of the rod,
    unit: m/s
    marks: 3
    follows: hypot(velocity_a * cos(angle_at_a), (velocity_a * sin(angle_at_a) - velocity_b * sin(angle_at_b)) / 2)
    slips:
      - value: (velocity_a + velocity_b) / 2
        why: The velocities of the ends differ in direction, and must be averaged as vectors.
      - value: hypot(along_rod, (velocity_a * sin(angle_at_a) + velocity_b * sin(angle_at_b)) / 2)
        why: The ends move to opposite sides of the rod, so their components across it are subtracted.
      - value: velocity_a / 2
        why: M would have half the speed of A if B were at rest, but B moves too.
      - value: hypot(velocity_a * sin(angle_at_a), across_rod)
        why: The component along the rod takes the cosine of the angle at A, not its sine.
      - value: 2 * midpoint_velocity
        why: This is the magnitude of the vector sum of the velocities of the ends; that of M is half of it.
parts:
  - Determine the speeds of B and of M, the midpoint of the rod.
solution: |
  The rod is rigid, so all its points have the same component of velocity $u$ along it. With $A$ and $B$ the angles at the two guides,

  $$u = v_A\cos A = {{ velocity_a|num }} \times \cos {{ angle_at_a }} = {{ along_rod }}$$

  ---
  B moves along its own guide with the same component, $v_B\cos B = u$, so

  $$v_B = \frac{u}{\cos B} = \frac{ {{ along_rod|num }} }{\cos {{ angle_at_b }} } = {{ velocity_b }}$$
  ---
  Across the rod the ends move in opposite directions, and M has the mean of their components:

  $$w = \frac{v_A\sin A - v_B\sin B}{2} = \frac{ {{ velocity_a|num }}\sin {{ angle_at_a }} - {{ velocity_b|num }}\sin {{ angle_at_b }} }{2} = {{ across_rod }}$$

  The two components of the velocity of M are at right angles, so

  $$v_M = \sqrt{u^2 + w^2} = \sqrt{ {{ along_rod|num }}^2 + {{ across_rod|num }}^2} = {{ midpoint_velocity }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {velocity_a: 2 m/s, angle_at_a: 60 degree, angle_at_b: 60 degree}
    answers: {midpoint_velocity: 1 m/s}
  - source: With guides at right angles, v_B = v_A cot A and M moves at half of v_A / sin A.
    givens: {velocity_a: 3 m/s, angle_at_a: 30 degree, angle_at_b: 60 degree}
    answers: {velocity_b: 5.1962 m/s, midpoint_velocity: 3 m/s}

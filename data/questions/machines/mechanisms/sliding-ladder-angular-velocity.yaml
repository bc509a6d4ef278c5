title: Rod sliding between a wall and a floor
exams: [gate, ssc]
difficulty: easy
level: direct
givens:
  length: {of: [1, 1.2, 1.5, 2, 2.5, 3], unit: m}
  angle_to_floor: {of: [35, 40, 50, 55, 60, 65], unit: degree}
  wall_end_velocity: {from: 0.6, to: 3, step: 0.2, unit: m/s}
solver: machines.mechanisms.sliding_rod
text: >
  A rod AB, {{ length }} long, slides in a vertical plane with A against a vertical wall and B on a
  level floor. When the rod is at {{ angle_to_floor }} to the floor, A is moving down at
  {{ wall_end_velocity }}.
figure: machines.mechanisms.sliding_rod
ask:
  angular_velocity:
    prompt: The angular speed of the rod
    unit: rad/s
    slips:
      - with: {angle_to_floor: 90° - angle_to_floor}
        why: The instantaneous centre is $L\cos\theta$ from A; $L\sin\theta$ is its distance from B.
      - value: wall_end_velocity / length
        why: This divides $v_A$ by the length $L$ of the rod; the radius of A about the instantaneous centre is $L\cos\theta$.
      - value: wall_end_velocity * cos(angle_to_floor) / length
        why: That counts the velocity of A across the rod, but leaves out that of B.
      - value: 2 * angular_velocity
        why: This divides by $(L/2)\cos\theta$, as if the rod turned about its midpoint; the instantaneous centre is $L\cos\theta$ from A.
  floor_end_velocity:
    prompt: The speed of B
    unit: m/s
    follows: angular_velocity * length * sin(angle_to_floor)
parts:
  - Determine the angular speed of the rod and the speed of B.
solution: |
  The normals to the paths of A and B meet at the instantaneous centre I, level with A and directly
  above B. For a rod of length $L$ at $\theta$ to the floor, $IA = L\cos\theta$, so

  $$\omega = \frac{v_A}{IA} = \frac{ {{ wall_end_velocity|num }} }{ {{ length|num }} \times \cos {{ angle_to_floor }} } = {{ angular_velocity }}$$

  ---
  B turns about the same centre, at the radius $IB = L\sin\theta$:

  $$v_B = \omega \cdot IB = {{ angular_velocity|num }} \times {{ length|num }} \times \sin {{ angle_to_floor }} = {{ floor_end_velocity }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {length: 1 m, angle_to_floor: 60 degree, wall_end_velocity: 1 m/s}
    answers: {angular_velocity: 2 rad/s, floor_end_velocity: 1.7321 m/s}

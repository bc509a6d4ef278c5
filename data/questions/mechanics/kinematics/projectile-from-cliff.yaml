title: Projectile thrown from a cliff
exams: [gate, ese, ssc]
difficulty: medium
level: multi-step
family: projectile-from-height
givens:
  speed: {from: 12, to: 30, step: 2, unit: m/s}
  angle: {of: [30, 35, 40, 50, 55], unit: degree}
  height: {from: 15, to: 60, step: 5, unit: m}
solver: mechanics.kinematics.projectile_from_height
text: >
  A stone is projected from the edge of a vertical cliff at {{ speed }}, directed {{ angle }} above the
  horizontal. It lands on level ground {{ height }} below the point of release. Neglect air resistance
  and take $g = 9.81\ \text{m/s}^2$.
figure: mechanics.kinematics.throw_from_cliff
ask:
  time: {prompt: The time of flight, unit: s, decimals: 2}
  distance:
    prompt: The distance from the foot of the cliff to the point where the stone lands
    unit: m
    decimals: 1
    marks: 1
    follows: speed * cos(angle) * time
    slips:
      - value: speed^2 * sin(2 * angle) / g
        why: That is the range to the level of release; the stone goes on to the ground below.
      - value: level_speed * sqrt(2 * height / g)
        why: The stone starts upwards, so it is in the air longer than one that is dropped.
      - value: speed * time
        why: Only the horizontal component of the velocity carries the stone forward.
      - value: level_speed * (2 * upward_speed / g + sqrt(2 * height / g))
        why: The stone passes the level of release already moving downwards, not from rest.
      - with: {angle: -angle}
        why: The initial vertical velocity is upwards, opposite to the fall.
  impact_speed:
    prompt: The speed with which the stone strikes the ground
    unit: m/s
    decimals: 1
    options_between: [speed, 10 * impact_speed]
    marks: 1
parts:
  - >-
    Calculate the time of flight, the distance of the point of landing from the foot of the cliff, and the speed of
    impact.
solution: |
  The components of the initial velocity are $u_x = {{ speed|num }}\cos {{ angle }} = {{ level_speed }}$
  and $u_y = {{ speed|num }}\sin {{ angle }} = {{ upward_speed }}$. With upwards positive, the stone lands
  when $-h = u_y t - gt^2/2$. The positive root is

  $$t = \frac{u_y + \sqrt{u_y^2 + 2gh}}{g} = \frac{ {{ upward_speed|num }} + \sqrt{ {{ upward_speed|num }}^2 + 2 \times 9.81 \times {{ height|num }} } }{9.81} = {{ time }}$$
  ---
  The horizontal velocity does not change, so

  $$x = u_x t = {{ level_speed|num }} \times {{ time|num }} = {{ distance }}$$
  ---
  Mechanical energy is conserved, so the speed at the ground is

  $$v = \sqrt{u^2 + 2gh} = \sqrt{ {{ speed|num }}^2 + 2 \times 9.81 \times {{ height|num }} } = {{ impact_speed }}$$
examples:
  - source: The equations of motion, integrated to the ground with scipy's solve_ivp.
    givens: {speed: 20 m/s, angle: 35 degree, height: 30 m}
    answers: {time: 3.905 s, distance: 63.976 m, impact_speed: 31.442 m/s}

title: Block that slides down a track into a spring
exams: [rpsc, gate, ssc]
difficulty: easy
level: direct
family: block-into-spring
givens:
  mass: {from: 2, to: 12, step: 1, unit: kg}
  height: {from: 0.6, to: 2.4, step: 0.2, unit: m}
  stiffness: {of: [1000, 1200, 1500, 2000, 2500, 3000, 4000], unit: N/m}
solver: mechanics.energy.spring_after_descent
require: [0.12 m < compression < 0.65 m]
text: >
  A small block of mass {{ mass }} is released from rest on the frictionless track shown. After
  dropping through {{ height }} it reaches the level part, where a light horizontal spring of
  stiffness {{ stiffness }}, initially undeformed, stops it. Take $g = 9.81\ \text{m/s}^2$.
figure: mechanics.energy.track_and_spring
ask:
  speed: {prompt: The speed of the block just before it meets the spring, unit: m/s, decimals: 2, marks: 1}
  compression:
    prompt: The maximum compression of the spring
    unit: m
    decimals: 3
    follows: speed * sqrt(mass / stiffness)
    slips:
      - with: {stiffness: 2 * stiffness}
        why: A spring stores $kx^2/2$, not $kx^2$.
      - with: {mass: mass / 9.81}
        why: The energy given up is $mgh$; the mass was used as if it were the weight.
      - value: (mass * g + sqrt((mass * g)^2 + 2 * stiffness * energy)) / stiffness
        why: The spring is horizontal, so the block falls no further while it compresses it.
      - with: {stiffness: stiffness / 2}
        why: The kinetic energy is $mv^2/2$ with $v^2 = 2gh$; the half was dropped.
      - with: {mass: mass * 9.81}
        why: The mass was turned into a weight and then multiplied by $g$ again.
parts:
  - Calculate the speed of the block on the level and the maximum compression of the spring.
solution: |
  The track is smooth, so mechanical energy is conserved.
  ---
  On the level, the potential energy lost has all become kinetic energy:

  $$v = \sqrt{2gh} = \sqrt{2 \times 9.81 \times {{ height|num }} } = {{ speed }}$$
  ---
  At the maximum compression the block is at rest, and the spring holds all the potential energy that it has lost:
  $mgh = kx^2/2$.

  $$x = \sqrt{\frac{2mgh}{k}} = \sqrt{\frac{2 \times {{ mass|num }} \times 9.81 \times {{ height|num }} }{ {{ stiffness|num }} }} = {{ compression }}$$
examples:
  - source: The motion against the spring, integrated to rest with scipy's solve_ivp.
    givens: {mass: 10 kg, height: 2 m, stiffness: 1000 N/m}
    answers: {compression: 0.62642 m}
  - source: The fall integrated with scipy's solve_ivp.
    givens: {mass: 10 kg, height: 2 m, stiffness: 1000 N/m}
    answers: {speed: 6.2642 m/s}

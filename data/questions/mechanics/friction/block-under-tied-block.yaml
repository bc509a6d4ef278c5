title: Pulling a block from under a tied block
exams: [gate, ssc, ese]
difficulty: easy
level: multi-step
givens:
  upper_mass: {from: 20, to: 60, step: 5, unit: kg}
  lower_mass: {from: 40, to: 120, step: 10, unit: kg}
  block_friction: {of: [0.2, 0.25, 0.3, 0.35, 0.4]}
  floor_friction: {of: [0.2, 0.25, 0.3, 0.4, 0.5]}
solver: mechanics.friction.block_under_tied_block
require: [lower_mass > upper_mass]
text: >
  Block A ({{ upper_mass }}) lies on block B ({{ lower_mass }}) and is tied to a wall by a taut
  horizontal cord, as shown. The coefficient of static friction is {{ block_friction }} between the
  blocks, and {{ floor_friction }} between B and the horizontal floor. Take $g = 9.81\ \text{m/s}^2$.
figure: mechanics.friction.tied_block
ask:
  cord_tension: {prompt: The tension in the cord when B is about to slide, unit: N, decimals: 1, marks: 1}
  pull:
    prompt: The minimum horizontal force $P$ that will start B moving
    unit: N
    decimals: 0
    follows: cord_tension + floor_friction * (upper_mass + lower_mass) * g
    slips:
      - value: floor_force
        why: The cord holds A still, so B must also slide against A.
      - value: cord_tension + floor_friction * lower_mass * g
        why: The floor carries the weight of both blocks, not that of B alone.
      - value: pull + cord_tension
        why: The cord acts on A, not on B; adding its tension counts the friction between the blocks twice.
      - value: (block_friction + floor_friction) * (upper_mass + lower_mass) * g
        why: Only the weight of A presses the two blocks together.
      - value: floor_force - cord_tension
        why: The friction on both faces of B opposes its motion, so the two forces add.
parts:
  - Determine the tension in the cord and the force $P$ when B is about to slide.
solution: |
  A cannot move, so B must slip on both its faces. The cord balances the friction on A:

  $$T = F_1 = \mu_1 m_A g = {{ block_friction }} \times {{ upper_mass|num }} \times 9.81 = {{ cord_tension }}$$
  ---
  The floor carries both blocks, so its limiting friction is

  $$F_2 = \mu_2(m_A + m_B)g = {{ floor_friction }} \times ({{ upper_mass|num }} + {{ lower_mass|num }}) \times 9.81 = {{ floor_force }}$$
  ---
  Both friction forces oppose the motion of B, so

  $$P = F_1 + F_2 = {{ cord_tension|num }} + {{ floor_force|num }} = {{ pull }}$$
examples:
  - source: The four equations of equilibrium of the two blocks, solved with numpy.
    givens: {upper_mass: 20 kg, lower_mass: 50 kg, block_friction: 0.3, floor_friction: 0.25}
    answers: {cord_tension: 58.86 N, pull: 230.54 N}

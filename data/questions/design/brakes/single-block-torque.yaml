title: Torque of a single block brake
exams: [gate, ssc, diploma]
difficulty: easy
level: multi-step
givens:
  force: {from: 200, to: 600, step: 50, unit: N}
  force_arm: {of: [500, 600, 750, 800, 900], unit: mm}
  block_arm: {of: [200, 250, 300], unit: mm}
  drum_diameter: {of: [200, 250, 300, 350], unit: mm}
  friction: {from: 0.2, to: 0.4, step: 0.05}
solver: design.brakes.short_block
require: [force_arm > 2.1 * block_arm]
text: >
  A force of {{ force }} on a light lever presses a block against a rotating drum of diameter
  {{ drum_diameter }}, as shown. The coefficient of friction is {{ friction }}. Treat the block as short,
  with its forces acting at the middle of its face. The line of the friction force passes through the pivot O.
figure: design.brakes.single_block
ask:
  normal_force: {prompt: The normal force between the block and the drum, unit: N, decimals: 0}
  torque:
    prompt: The braking torque
    unit: N·m
    decimals: 1
    follows: friction * normal_force * drum_diameter / 2
    slips:
      - with: {force_arm: force_arm - block_arm}
        why: The arm of the applied force is measured from the pivot, not from the block.
      - value: 2 * torque
        why: The torque arm is the radius of the drum, not its diameter.
      - with: {force_arm: block_arm}
        why: The applied force was taken as the normal force; the lever multiplies it by the ratio of its arms.
      - value: torque / friction
        why: The drum is braked by the friction force $\mu N$, not by the normal force.
parts:
  - Calculate the normal force on the block and the braking torque.
solution: |
  The friction force has no moment about O, so the moment of the applied force $P$ (arm $l$) balances that of the normal force $N$ (arm $a$):

  $$N = \frac{Pl}{a} = \frac{ {{ force|num }} \times {{ force_arm|num }} }{ {{ block_arm|num }} } = {{ normal_force }}$$
  ---
  The friction force $\mu N$ acts at the radius of the drum:

  $$M = \mu N\frac{D}{2} = {{ friction }} \times {{ normal_force|num }} \times \frac{ {{ drum_diameter|si }} }{2} = {{ torque }}$$
examples:
  - source: A published solution of a GATE problem, reworked by a separate script.
    givens: {force: 400 N, force_arm: 600 mm, block_arm: 200 mm, drum_diameter: 300 mm, friction: 0.25}
    answers: {normal_force: 1200 N, torque: 45 N·m}

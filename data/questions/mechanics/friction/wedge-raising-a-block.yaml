title: Force on a wedge that raises a block
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  weight: {from: 4, to: 20, step: 1, unit: kN}
  angle: {of: [10, 12, 15, 18], unit: degree}
  friction: {from: 0.15, to: 0.3, step: 0.05}
  floor_friction: {from: 0.2, to: 0.35, step: 0.05}
solver: mechanics.wedges.raising_a_block
text: >
  A block weighing {{ weight }} is free to slide between smooth vertical guides. It rests on a wedge of angle
  {{ angle }} and negligible weight, which lies on a horizontal floor. The coefficient of static friction is
  {{ friction }} between the block and the wedge, and {{ floor_friction }} between the wedge and the floor.
figure: mechanics.wedges.raising_a_block
ask:
  guide_reaction:
    prompt: The magnitude of the net horizontal force of the guides on the block when it is about to rise
    unit: kN
    decimals: 2
    marks: 3
  push:
    prompt: The horizontal force $P$ on the wedge that just starts to raise the block
    unit: kN
    decimals: 2
    marks: 3
    follows: guide_reaction + floor_friction * weight
    slips:
      - value: guide_reaction
        why: That leaves out the friction of the floor.
      - with: {friction: 0}
        why: That leaves out the friction between the block and the wedge.
      - value: weight * tan(angle)
        why: That holds when every surface is smooth.
      - value: weight / tan(angle + friction_angle) + floor_friction * weight
        why: The reaction of the wedge leans at $\alpha + \phi$ to the vertical, not to the horizontal.
      - value: guide_reaction + floor_friction * weight / cos(angle + friction_angle)
        why: The floor carries only the vertical part of the block's reaction, which is $W$.
      - value: push + friction * weight
        why: The friction on the sloping face is already in $\tan(\alpha + \phi)$, and was added again.
parts:
  - Determine the horizontal reaction of the guides and the force $P$ required to start raising the block.
solution: |
  The angle of friction on the sloping face is $\phi = \tan^{-1} {{ friction }} = {{ friction_angle }}$. When slip
  impends, the wedge's total reaction on the block is inclined at $\alpha + \phi$ to the vertical, where $\alpha$ is the wedge angle. Its
  vertical component carries the weight $W$, and the guides balance its horizontal component:

  $$H = W\tan(\alpha + \phi) = {{ weight|num }} \times \tan({{ angle }} + {{ friction_angle }}) = {{ guide_reaction }}$$
  ---
  The guides are smooth, so the floor carries the whole of $W$. For the horizontal balance of the wedge,

  $$P = H + \mu_f W = {{ guide_reaction|num }} + {{ floor_friction }} \times {{ weight|num }} = {{ push }}$$
examples:
  - source: The four equations of equilibrium of the block and the wedge, in normal and friction forces, solved by numpy.
    givens: {weight: 10 kN, angle: 10 degree, friction: 0.25, floor_friction: 0.25}
    answers: {guide_reaction: 4.4599 kN, push: 6.9599 kN}

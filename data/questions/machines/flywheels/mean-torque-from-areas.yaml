title: Mean torque from the loops of a four-stroke diagram
exams: [gate, ese]
difficulty: easy
level: multi-step
givens:
  small_loops: {from: 0.4, to: 1.2, step: 0.1, unit: cm^2, length: 4}
  compression_loop: {from: 2, to: 5, step: 0.5, unit: cm^2}
  expansion_loop: {from: 16, to: 28, step: 1, unit: cm^2}
  areas:
    formula: '[-small_loops[0], small_loops[1], -compression_loop, expansion_loop, -small_loops[2], small_loops[3]]'
    unit: cm^2
  energy_scale: {of: [50, 60, 75, 80, 100, 120, 150], unit: J/cm^2}
  cycle_angle: 720 degree
solver: machines.flywheels.mean_torque_from_areas
text: >
  The turning-moment diagram shown covers one cycle of a single-cylinder four-stroke engine. Its loops,
  measured from the line of zero torque, have areas of {{ areas }}. The scale of the diagram is
  {{ energy_scale }}.
figure: machines.flywheels.four_stroke_loops
ask:
  work_per_cycle: {prompt: The net work done in one cycle, unit: J, decimals: 0}
  mean_torque:
    prompt: The mean torque of the engine
    unit: N·m
    decimals: 1
    follows: work_per_cycle / cycle_angle
    slips:
      - with: {cycle_angle: 360°}
        why: A four-stroke cycle takes two revolutions of the crank, not one.
      - with: {areas: abs(areas)}
        why: Loops below the zero line are work done by the crankshaft, and must be subtracted.
      - value: max(areas) * energy_scale / cycle_angle
        why: The net work includes all the loops, not just that of the expansion stroke.
      - with: {cycle_angle: 1440°}
        why: Each of the four strokes takes half a revolution, so the cycle is $4\pi$, not $8\pi$.
parts:
  - Calculate the net work done in one cycle and the mean torque of the engine.
solution: |
  Area on the diagram is work, and a loop below the zero line is negative work. The net area is

  $$A = -{{ small_loops[0]|num }} + {{ small_loops[1]|num }} - {{ compression_loop|num }} + {{ expansion_loop|num }} - {{ small_loops[2]|num }} + {{ small_loops[3]|num }} = {{ net_area|to('cm^2') }}$$

  Multiplied by the scale, this gives the work per cycle:

  $$W = {{ net_area|num('cm^2') }} \times {{ energy_scale|num }} = {{ work_per_cycle }}$$
  ---
  A four-stroke cycle takes two revolutions, or $4\pi$ radians:

  $$T_{mean} = \frac{W}{4\pi} = \frac{ {{ work_per_cycle|num }} }{4\pi} = {{ mean_torque }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {areas: [-0.5 cm^2, 1 cm^2, -2 cm^2, 25 cm^2, -0.8 cm^2, 0.5 cm^2], energy_scale: 100 J/cm^2,
      cycle_angle: 720 degree}
    answers: {work_per_cycle: 2320 J, mean_torque: 184.62 N·m}

title: Release height from the compression of a spring
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: block-into-spring
givens:
  mass: {from: 2, to: 8, step: 1, unit: kg}
  stiffness: {from: 4, to: 12, step: 2, unit: kN/m}
  squeeze: {from: 80, to: 160, step: 20, unit: mm}
  run: {from: 1.5, to: 3, step: 0.5, unit: m}
  friction: {from: 0.15, to: 0.3, step: 0.05}
let:
  stored: {formula: stiffness * squeeze^2 / 2, unit: J}
  lost: {formula: friction * run, unit: m}
  height: stored / (mass * g) + lost
require: [height < 3 m]
text: >
  A block of mass {{ mass }} slides from rest down a smooth ramp. It crosses {{ run }} of rough level floor
  (coefficient of friction {{ friction }}), and then, on smooth floor, compresses a spring of stiffness
  {{ stiffness }}. The maximum compression is {{ squeeze }}. Take $g = 9.81$ m/s².
ask:
  height:
    prompt: The height above the floor from which the block was released
    unit: m
    decimals: 2
    options_between: [0 m, 9 m]
    slips:
      - {value: height - lost, why: 'This equates $mgh$ to the spring energy alone; the work against friction must be added.'}
      - {value: height - 2 * lost, why: 'This subtracts the work against friction, which must be added to the spring energy.'}
      - {value: 2 * height - lost, why: 'The spring stores $kx^2/2$, not $kx^2$.'}
      - {value: height - lost + run, why: 'The friction force is $\mu mg$, not $mg$.'}
      - {value: height + lost, why: 'This counts the friction work twice; the block crosses the rough length only once before it stops.'}
solution: |
  At the maximum compression $x$ the block is at rest, and the spring stores

  $$U = \tfrac12 kx^2 = \tfrac12 \times {{ stiffness|si }} \times {{ squeeze|si }}^2 = {{ stored }}$$

  The loss of potential energy equals this plus the work against friction over the rough length $s$: $mgh = U + \mu mgs$. So

  $$h = \frac{U}{mg} + \mu s = \frac{ {{ stored|num }} }{ {{ mass|num }} \times 9.81} + {{ friction }} \times {{ run|num }} = {{ height }}$$
examples:
  - source: The motion integrated backwards from the full compression.
    givens: {mass: 7 kg, stiffness: 10 kN/m, squeeze: 120 mm, run: 2 m, friction: 0.25}
    answers: {height: 1.5485 m}

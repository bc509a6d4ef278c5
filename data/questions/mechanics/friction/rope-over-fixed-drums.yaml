title: Hanging mass that a block and a rough drum can hold
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  mass: {from: 20, to: 80, step: 10, unit: kg}
  slope: {from: 25, to: 40, step: 5, unit: degree}
  friction: {from: 0.2, to: 0.35, step: 0.05}
  drum_friction: {of: [0.2, 0.25, 0.3]}
let:
  pull: {formula: mass * (sin(slope) + friction * cos(slope)), unit: kg}
  wrap: {formula: 90° + slope, unit: degree}
  factor: exp(drum_friction * wrap)
  greatest: pull * factor
text: >
  A light rope runs parallel to the incline from the block, over a fixed drum, to a hanging mass $m$. The coefficient
  of static friction is {{ friction }} under the block and {{ drum_friction }} between the rope and the drum.
figure: mechanics.statics.rope_over_drum
ask:
  greatest:
    prompt: The maximum value of $m$ for which the system stays at rest
    unit: kg
    decimals: 1
    slips:
      - {value: pull, why: 'This treats the drum as smooth; its friction lets the hanging side carry $e^{\mu\theta}$ times as much.'}
      - {value: pull / factor, why: The hanging side is the tight side when the mass is about to descend.}
      - {with: {friction: -friction}, why: 'The block is about to move up, so friction acts down the incline.'}
      - {value: pull * exp(drum_friction * pi), why: 'This takes a wrap of 180°, but the rope turns through 90° plus the slope.'}
      - {value: pull * exp(drum_friction * (90° - slope)), why: 'This takes a wrap of 90° minus the slope; it is 90° plus the slope.'}
solution: |
  At the maximum $m$, the block of mass $M$ is about to slide up the slope $\alpha$, so friction acts down it. The tension at the block is $T_2 = Mg(\sin\alpha + \mu\cos\alpha)$:

  $$\frac{T_2}{g} = {{ mass|num }}(\sin {{ slope }} + {{ friction }} \cos {{ slope }}) = {{ pull }}$$

  The angle of wrap is $\theta = 90° + \alpha = {{ wrap }}$, or {{ wrap|si }} rad. The hanging side is the tight side, so with the drum's coefficient $\mu_d$, $mg = T_2e^{\mu_d\theta}$:

  $$m = {{ pull|num }}\,e^{ {{ drum_friction }} \times {{ wrap|si }} } = {{ greatest }}$$
examples:
  - source: The tension integrated numerically round the drum.
    givens: {mass: 70 kg, slope: 40 degree, friction: 0.25, drum_friction: 0.25}
    answers: {greatest: 102.98 kg}

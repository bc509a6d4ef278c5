title: Time for the rest of a tank to drain
exams: [gate, ese]
difficulty: medium
level: multi-step
family: draining-tank
givens:
  start: {from: 2, to: 5, step: 0.5, unit: m}
  share: {of: [0.3, 0.4, 0.5, 0.6]}
  level: {formula: share * start, step: 0.1, unit: m}
  first: {from: 4, to: 15, step: 1, unit: min}
let:
  rest: {formula: first * sqrt(level) / (sqrt(start) - sqrt(level)), unit: min}
text: |
  An open, upright cylindrical tank drains through a small orifice in its base. The depth falls from {{ start }} to
  {{ level }} in {{ first }}. The coefficient of discharge is constant.
ask:
  rest:
    prompt: The further time that the tank takes to empty
    unit: min
    decimals: 1
    slips:
      - value: first * level / (start - level)
        why: This assumes that the level falls at a constant rate, but the outflow decreases with the head.
      - value: rest + first
        why: That is the whole time from the start.
      - value: first * sqrt(level / (start - level))
        why: The first time depends on the difference of the square roots, not the root of the difference.
      - value: 2 * rest
        why: The factor 2 from the integration is in both times, and cancels.
solution: |
  At a depth $h$, the outflow through the orifice of area $a$ equals the rate at which the tank of area $A$ loses water:
  $C_da\sqrt{2gh} = -A\,dh/dt$. Integrating, the time to fall from $H_1$ to $H_2$ is

  $$t_1 = K(\sqrt{H_1} - \sqrt{H_2}), \qquad K = \frac{2A}{C_da\sqrt{2g}}$$

  The time to fall from $H_2$ to zero is likewise $t_2 = K\sqrt{H_2}$. Dividing eliminates $K$:

  $$t_2 = t_1\frac{\sqrt{H_2}}{\sqrt{H_1} - \sqrt{H_2}} = {{ first|num }} \times \frac{\sqrt{ {{ level|si }} }}{\sqrt{ {{ start|si }} } - \sqrt{ {{ level|si }} }} = {{ rest }}$$
examples:
  - source: Torricelli's outflow integrated over both falls by quad.
    givens: {start: 4 m, share: 0.4, level: 1.6 m, first: 13 min}
    answers: {rest: 22.3699 min}

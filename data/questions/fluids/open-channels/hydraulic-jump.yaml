title: Hydraulic jump in a rectangular channel
exams: [ese, rpsc]
difficulty: medium
level: multi-step
family: hydraulic-jump
givens:
  width: {of: [3, 3.5, 4, 5, 6], unit: m}
  flow: {from: 8, to: 24, step: 1, unit: m^3/s}
  depth: {of: [0.25, 0.3, 0.35, 0.4, 0.5], unit: m}
solver: fluids.open_channels.hydraulic_jump
require: [3 < froude < 8]
text: >
  A sluice discharges {{ flow }} of water at a depth of {{ depth }} into a horizontal rectangular channel
  {{ width }} wide, where a hydraulic jump forms. Neglect friction on the bed and walls, and take
  $g = 9.81\ \text{m/s}^2$.
figure: fluids.open_channels.hydraulic_jump
ask:
  froude: {prompt: The Froude number just before the jump, decimals: 2}
  sequent_depth:
    prompt: The depth just after the jump
    unit: m
    decimals: 2
    options_between: [depth, 10 * sequent_depth]
    marks: 3
    follows: depth * (sqrt(1 + 8 * froude^2) - 1) / 2
    slips:
      - {value: sequent_depth + depth, why: 'This adds 1 to the square root; the positive root of the quadratic subtracts it.'}
      - {value: depth * froude^(2 / 3), why: 'That is the critical depth, which lies between the depths before and after the jump.'}
      - {value: depth * (1 + froude^2 / 2), why: 'That is the specific energy before the jump; energy is lost in a jump, so the momentum equation is needed.'}
      - {value: 2 * sequent_depth, why: The factor of one half was dropped.}
      - {value: depth * (sqrt(1 + 8 * froude) - 1) / 2, why: 'The Froude number under the root has not been squared.'}
      - {value: sequent_depth - depth, why: 'That is the height of the jump, not the depth after it.'}
  loss:
    prompt: The head lost in the jump
    unit: m
    marks: 3
    follows: (sequent_depth - depth)^3 / (4 * depth * sequent_depth)
parts:
  - Calculate the Froude number before the jump, the depth after it and the loss of head.
solution: |
  Before the jump, $V_1 = Q/(by_1) = {{ flow|si }}/({{ width|si }} \times {{ depth|si }}) = {{ speed }}$, and

  $$Fr_1 = \frac{V_1}{\sqrt{gy_1}} = \frac{ {{ speed|si }} }{\sqrt{9.81 \times {{ depth|si }} }} = {{ froude }}$$
  ---
  Continuity and momentum across the jump give

  $$y_2 = \frac{y_1}{2}\left(\sqrt{1 + 8Fr_1^2} - 1\right) = \frac{ {{ depth|si }} }{2}\left(\sqrt{1 + 8 \times {{ froude }}^2} - 1\right) = {{ sequent_depth }}$$
  ---
  The fall in specific energy is

  $$h_L = \frac{(y_2 - y_1)^3}{4y_1y_2} = \frac{({{ sequent_depth|si }} - {{ depth|si }})^3}{4 \times {{ depth|si }} \times {{ sequent_depth|si }} } = {{ loss }}$$
examples:
  - source: The depth of equal specific force found with scipy, and the difference of the specific energies.
    givens: {width: 4 m, flow: 12 m^3/s, depth: 0.4 m}
    answers: {sequent_depth: 1.9511 m, loss: 1.1954 m}
  - source: >-
      The slope of the specific energy curve, which is 1 less the square of the Froude number, taken numerically.
    givens: {width: 4 m, flow: 12 m^3/s, depth: 0.4 m}
    answers: {froude: 3.7861}

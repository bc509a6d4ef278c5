title: Discharge between tanks, with minor losses
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  head: {from: 3, to: 10, step: 1, unit: m}
  length: {from: 20, to: 60, step: 10, unit: m}
  diameter: {of: [100, 125, 150, 200], unit: mm}
  friction_factor: {of: [0.018, 0.02, 0.022, 0.025]}
  valve_loss: {of: [2, 2.5, 3, 4, 5, 6]}
  entry_loss: 0.5
  exit_loss: 1
solver: fluids.minor_losses.between_tanks
require: [velocity < 4.5 m/s]
text: >
  Two large open tanks, whose water levels differ by {{ head }}, are joined below their surfaces by a pipe
  {{ length }} long and {{ diameter }} in diameter. The Darcy friction factor is {{ friction_factor }}. The loss
  coefficients are {{ entry_loss }} for the entrance, {{ valve_loss }} for a partly closed valve in the pipe,
  and {{ exit_loss }} for the exit. Take $g = 9.81\ \mathrm{m/s^2}$.
ask:
  velocity:
    prompt: The mean velocity in the pipe
    options_between: [0 m/s, sqrt(2 * g * head)]
    unit: m/s
    decimals: 2
    tolerance: 1 %
    marks: 4
  flow:
    prompt: The discharge through the pipe
    options_between: [0 m^3/s, sqrt(2 * g * head) * pi * diameter^2 / 4]
    unit: L/s
    decimals: 1
    tolerance: 1 %
    follows: velocity * pi * diameter^2 / 4
    slips:
      - with: {entry_loss: 0, valve_loss: 0, exit_loss: 0}
        why: That counts pipe friction alone; in a short pipe the minor losses matter.
      - with: {friction_factor: 4 * friction_factor}
        why: With the Darcy factor the loss is $fLV^2/(2gD)$; the 4 belongs with the Fanning factor.
      - with: {valve_loss: 0}
        why: That leaves out the loss in the valve.
      - value: flow / sqrt(2)
        why: The velocity head is $V^2/(2g)$, not $V^2/g$.
parts:
  - Determine the mean velocity and the discharge in the pipe.
solution: |
  Both surfaces are at rest and at atmospheric pressure, so the sum of the losses equals the difference of level:

  $$H = \left(\frac{fL}{D} + \sum K\right)\frac{V^2}{2g}$$

  $$\frac{fL}{D} + \sum K = \frac{ {{ friction_factor }} \times {{ length|si }} }{ {{ diameter|si }} } + {{ entry_loss }} + {{ valve_loss }} + {{ exit_loss }} = {{ total_coefficient }}$$
  ---
  Solving for the velocity,

  $$V = \sqrt{\frac{2 \times 9.81 \times {{ head|si }} }{ {{ total_coefficient }} } } = {{ velocity }}$$
  ---
  The discharge is the area of the pipe times this velocity:

  $$Q = \frac{\pi D^2}{4}V = \frac{\pi \times {{ diameter|si }}^2}{4} \times {{ velocity|si }} = {{ flow|to('m^3/s') }} = {{ flow }}$$
examples:
  - source: K_from_f and head_from_K of the fluids library, solved for the velocity by scipy's brentq.
    givens: {head: 8 m, length: 60 m, diameter: 150 mm, friction_factor: 0.02, valve_loss: 6.8}
    answers: {velocity: 3.1031 m/s, flow: 54.837 L/s}

title: Operating point of pumps on a rising main
exams: [ese, rpsc]
difficulty: hard
level: multi-step
forms: [long]
givens:
  shutoff_head: {from: 40, to: 70, step: 5, unit: m}
  droop: {from: 2000, to: 6000, step: 500, unit: s^2/m^5}
  lift: {from: 16, to: 36, step: 2, unit: m}
  diameter: {of: [150, 200], unit: mm}
  suction_length: {from: 8, to: 16, step: 2, unit: m}
  delivery_length: {from: 200, to: 600, step: 50, unit: m}
  friction_factor: {of: [0.018, 0.02, 0.022, 0.024]}
  suction_fittings: {of: [2, 2.5, 3]}
  delivery_fittings: {of: [4, 5, 6]}
  efficiency: {from: 70, to: 80, step: 2, unit: '%'}
  required_npsh: {of: [3, 3.5, 4, 4.5], unit: m}
  atmosphere: 101.3 kPa
  vapour_pressure: 3.2 kPa
  density: 1000 kg/m^3
solver: fluids.pumped_main.operating_point
require: [1.2 m/s < velocity < 2.6 m/s, 0.6 < head / shutoff_head < 0.85, setting > 2.5 m, abs(parallel_flow / series_flow - 1) > 0.05]
figure: fluids.pumped_main.layout
text: |
  A centrifugal pump P has the characteristic $H = {{ shutoff_head|si }} - {{ droop|si }}\,Q^2$, with $H$ in m and $Q$ in
  m³/s. It lifts water from an open sump to an open tank whose surface is {{ lift }} higher. The suction pipe is
  {{ suction_length }} long and the delivery pipe {{ delivery_length }}; both have a diameter of {{ diameter }} and a Darcy
  friction factor of {{ friction_factor }}. The minor-loss coefficients add up to {{ suction_fittings }} on the suction
  side, entry included, and to {{ delivery_fittings }} on the delivery side, exit included.

  At its operating point the pump is {{ efficiency }} efficient and requires a net positive suction head (NPSH) of
  {{ required_npsh }}. The atmosphere is at {{ atmosphere }} and the vapour pressure is {{ vapour_pressure }}. Take
  $\rho = {{ density }}$ and $g = 9.81\ \mathrm{m/s^2}$.
ask:
  resistance: {prompt: 'The constant $K$ in the head $H = {{ lift|si }} + KQ^2$ that the pipeline needs', unit: s^2/m^5, decimals: 0, marks: 4}
  flow:
    prompt: The discharge at the operating point
    unit: L/s
    decimals: 1
    follows: sqrt((shutoff_head - lift) / (droop + resistance))
    slips:
      - {value: sqrt((shutoff_head - lift) / droop), why: The losses in the pipeline were left out.}
      - {value: sqrt((shutoff_head - lift) / resistance), why: The pump's head falls below its shut-off value as the discharge rises.}
      - {with: {friction_factor: 4 * friction_factor}, why: 'With the Darcy factor the loss is $fLV^2/(2gD)$, with no factor of 4.'}
  head: {prompt: The head of the pump at that point, unit: m, decimals: 1, follows: shutoff_head - droop * flow^2}
  shaft_power: {prompt: The power needed at the shaft, unit: kW, decimals: 1, follows: density * g * flow * head / efficiency}
  setting:
    prompt: The maximum height of the pump's inlet above the water in the sump, if it is not to cavitate at that point,
    unit: m
    decimals: 2
    marks: 4
    follows: pressure_margin - required_npsh - suction_heads * (flow / area)^2 / (2 * g)
    slips:
      - {value: setting + suction_loss, why: The losses in the suction pipe lower the head at the pump's inlet.}
      - {value: setting - velocity^2 / (2 * g), why: 'NPSH is a total head, so the velocity head is not taken off again.'}
  parallel_flow:
    prompt: The discharge through the pipeline with two such pumps in parallel
    unit: L/s
    decimals: 1
    marks: 3
    follows: sqrt((shutoff_head - lift) / (droop / 4 + resistance))
    slips:
      - {value: 2 * flow, why: 'The losses rise with the discharge, so two pumps do not double it.'}
  series_flow:
    prompt: The discharge with the two pumps in series instead
    unit: L/s
    decimals: 1
    marks: 3
    follows: sqrt((2 * shutoff_head - lift) / (2 * droop + resistance))
parts:
  - prompt: >-
      Obtain the constant $K$ in the system characteristic $H = H_s + KQ^2$. Sketch the system and pump
      characteristics, and mark the operating point.
    asks: [resistance]
    points:
      - sketch: true
        of:
          - The falling pump curve and the rising system curve, which starts at the static lift.
          - The operating point where the two curves cross.
  - prompt: Determine the discharge, the head and the shaft power at the operating point.
    asks: [flow, head, shaft_power]
  - prompt: How high above the water in the sump may the pump be set without cavitation?
    asks: [setting]
  - prompt: >-
      Calculate the discharges when two such pumps work on this pipeline in parallel and in series. Neglect the losses
      in their connections.
    asks: [parallel_flow, series_flow]
solution: |
  Each pipe loses $fL/D + \sum k$ velocity heads:

  $$\text{suction: } \frac{ {{ friction_factor }} \times {{ suction_length|si }} }{ {{ diameter|si }} } + {{ suction_fittings }} = {{ suction_heads }}, \qquad \text{delivery: } \frac{ {{ friction_factor }} \times {{ delivery_length|si }} }{ {{ diameter|si }} } + {{ delivery_fittings }} = {{ delivery_heads }}$$

  A velocity head is $Q^2/(2gA^2)$, where $A = \pi D^2/4 = {{ area }}$, so

  $$K = \frac{ {{ suction_heads }} + {{ delivery_heads }} }{2 \times 9.81 \times {{ area|si }}^2} = {{ resistance }}$$

  The pipeline needs the static lift and these losses, so its characteristic is $H = {{ lift|si }} + {{ resistance|si }}\,Q^2$.
  ---
  At the operating point the pump and system heads are equal, ${{ shutoff_head|si }} - {{ droop|si }}\,Q^2 = {{ lift|si }} + {{ resistance|si }}\,Q^2$. So

  $$Q = \sqrt{\frac{ {{ shutoff_head|si }} - {{ lift|si }} }{ {{ droop|si }} + {{ resistance|si }} } } = {{ flow|to('m^3/s') }} = {{ flow }}$$
  ---
  The head follows from the pump's characteristic:

  $$H = {{ shutoff_head|si }} - {{ droop|si }} \times {{ flow|si }}^2 = {{ head }}$$
  ---
  The shaft supplies the power given to the water and the losses in the pump:

  $$P = \frac{\rho g Q H}{\eta} = \frac{ {{ density|si }} \times 9.81 \times {{ flow|si }} \times {{ head|si }} }{ {{ efficiency|si }} }\ \text{W} = {{ shaft_power }}$$
  ---
  With $V = Q/A = {{ velocity }}$, the suction pipe loses $h_s = {{ suction_heads }}\,V^2/(2g) = {{ suction_loss }}$.
  At a height $z$ the available NPSH is $(p_a - p_v)/(\rho g) - z - h_s$, which may fall to that required:

  $$z = \frac{ {{ atmosphere|si }} - {{ vapour_pressure|si }} }{1000 \times 9.81} - {{ suction_loss|si }} - {{ required_npsh|si }} = {{ setting }}$$
  ---
  In parallel each pump passes $Q/2$ at the full head, so $H = {{ shutoff_head|si }} - {{ droop|si }}\,(Q/2)^2$. In series each passes $Q$ and the
  heads add, so $H = 2({{ shutoff_head|si }} - {{ droop|si }}\,Q^2)$. Equating each to the system head,

  $$Q_\text{parallel} = \sqrt{\frac{ {{ shutoff_head|si }} - {{ lift|si }} }{ {{ droop|si }}/4 + {{ resistance|si }} } }\ \mathrm{m^3/s} = {{ parallel_flow }}$$

  $$Q_\text{series} = \sqrt{\frac{2 \times {{ shutoff_head|si }} - {{ lift|si }} }{2 \times {{ droop|si }} + {{ resistance|si }} } }\ \mathrm{m^3/s} = {{ series_flow }}$$
solution_figure: fluids.pumped_main.curves
examples:
  - source: Losses from K_from_f and head_from_K of the fluids library, and the crossings of the curves by scipy's brentq.
    givens: {shutoff_head: 50 m, droop: 4000 s^2/m^5, lift: 24 m, diameter: 200 mm, suction_length: 10 m, delivery_length: 400 m, friction_factor: 0.02, suction_fittings: 2.5, delivery_fittings: 5, efficiency: 76 %, required_npsh: 4 m}
    answers: {resistance: 2504.63 s^2/m^5, flow: 63.2231 L/s, head: 34.0114 m, shaft_power: 27.7559 kW, setting: 5.27753 m, parallel_flow: 86.1323 L/s, series_flow: 85.0583 L/s}

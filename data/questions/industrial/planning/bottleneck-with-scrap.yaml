title: Good output of a line with scrap at each stage
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  counts:
    of:
      - [2, 1, 3]
      - [2, 3, 1]
      - [1, 2, 3]
      - [3, 2, 2]
      - [3, 2, 1]
    exact: true
  times: {from: 1, to: 6, step: 0.5, length: 3, unit: min, exact: true}
  scrap: {from: 4, to: 12, step: 2, length: 3, unit: '%', exact: true}
let:
  rates: 480 min * counts / times
  kept: 1 - scrap
  limits: rates * [prod(kept), kept[1] * kept[2], kept[2]]
  output: min(limits)
require: [max(rates) < 1.7 * min(rates), 'output < limits[2]']
figure: industrial.shop_charts.line_with_scrap
text: |
  Each box in the figure is a machine, marked with its time per part. A part visits one machine at each stage. After each stage, the stated share of the parts processed there is scrapped. Buffers are ample, and the line is in steady operation.
ask:
  output:
    prompt: The maximum average output of good parts in 480 minutes
    decimals: 0
    tolerance: 1 %
    slips:
      - value: min(rates)
        why: Scrap at and after the slowest stage reduces the good output.
      - value: min(rates * kept)
        why: Parts are also lost at the stages after the bottleneck.
      - value: min(rates) * prod(kept)
        why: Scrap made before the bottleneck does not use its time.
      - value: 480 min / max(times) * prod(kept)
        why: Machines in parallel share the work of a stage.
      - value: 480 min / sum(times / counts) * prod(kept)
        why: The stages work at the same time, so their times do not add.
      - value: limits[2]
        why: The last stage does not receive enough parts to work at its full rate.
solution: |
  The stages can process $480 \times \text{machines}/\text{time}$ parts, that is {{ rates }}. A stage's work is reduced by its own scrap and by all later scrap, but not by earlier scrap. In finished good parts, their limits are

  $${{ rates[0] }} \times {{ kept[0] }} \times {{ kept[1] }} \times {{ kept[2] }} = {{ limits[0] }}$$

  $${{ rates[1] }} \times {{ kept[1] }} \times {{ kept[2] }} = {{ limits[1] }}, \qquad {{ rates[2] }} \times {{ kept[2] }} = {{ limits[2] }}$$

  The smallest limit governs, and it is {{ output }}.
examples:
  - source: The flow passed forward through the stages, capped at each.
    givens:
      counts: [2, 1, 3]
      times: [3 min, 2 min, 5 min]
      scrap: [10 %, 4 %, 6 %]
    answers: {output: 216.576}

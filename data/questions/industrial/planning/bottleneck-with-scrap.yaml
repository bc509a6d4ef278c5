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
  Each box in the figure is a machine, marked with its time per part. A part visits one machine at each stage. After each stage, the stated percentage of the parts processed there is scrapped. The buffers between stages are large, and the line is in the steady state.
ask:
  output:
    prompt: The maximum average output of good parts in 480 minutes
    decimals: 0
    tolerance: 1 %
    slips:
      - value: min(rates)
        why: 'This is the capacity of the slowest stage, with no allowance for scrap at or after it.'
      - value: min(rates * kept)
        why: 'Only the stage''s own scrap was deducted, but parts are also scrapped at the later stages.'
      - value: min(rates) * prod(kept)
        why: 'The scrap of all three stages was deducted, but parts scrapped before the bottleneck never use its capacity.'
      - value: 480 min / max(times) * prod(kept)
        why: 'Only one machine was counted at the stage with the longest time, but machines in parallel share the work.'
      - value: 480 min / sum(times / counts) * prod(kept)
        why: The stages work at the same time, so their times do not add.
      - value: limits[2]
        why: 'This is the limit of the last stage, which does not receive enough parts to work at its full rate.'
solution: |
  The capacity of a stage is 480 min multiplied by its number of machines and divided by the time per part:

  $$\frac{480 \times {{ counts[0] }} }{ {{ times[0]|num }} } = {{ rates[0] }}, \qquad \frac{480 \times {{ counts[1] }} }{ {{ times[1]|num }} } = {{ rates[1] }}, \qquad \frac{480 \times {{ counts[2] }} }{ {{ times[2]|num }} } = {{ rates[2] }}$$

  The fractions not scrapped at the three stages are {{ kept }}. The output of a stage is reduced by its own scrap and by all later scrap, but not by earlier scrap. The numbers of good finished parts that the stages allow are therefore:

  - Stage 1: ${{ rates[0] }} \times {{ kept[0] }} \times {{ kept[1] }} \times {{ kept[2] }} = {{ limits[0] }}$
  - Stage 2: ${{ rates[1] }} \times {{ kept[1] }} \times {{ kept[2] }} = {{ limits[1] }}$
  - Stage 3: ${{ rates[2] }} \times {{ kept[2] }} = {{ limits[2] }}$

  The stage with the minimum value is the bottleneck, so the output is {{ output }} parts.
examples:
  - source: The flow passed forward through the stages, capped at each.
    givens:
      counts: [2, 1, 3]
      times: [3 min, 2 min, 5 min]
      scrap: [10 %, 4 %, 6 %]
    answers: {output: 216.576}

title: Economic batch at a finite rate of production
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: economic-lot
givens:
  use: {from: 40, to: 120, step: 10}
  make: {from: 200, to: 400, step: 50}
  setup: {from: 800, to: 3000, step: 200, unit: rupees}
  holding: {from: 10, to: 40, step: 5, unit: rupees}
let:
  demand: 300 * use
  share: 1 - use / make
  lot: sqrt(2 * demand * setup / (holding * share))
  peak: lot * share
  run: {formula: lot / make * 1 day, unit: day}
text: |
  A part is used at {{ use }} a day for 300 days a year, and is made in batches at {{ make }} a day. A set-up costs {{ setup }}, and holding a part costs {{ holding }} a year. Shortages are not allowed.
ask:
  lot:
    prompt: The economic batch quantity
    unit: units
    decimals: 0
  peak:
    prompt: The maximum stock with the economic batch
    unit: units
    decimals: 0
    slips:
      - value: lot
        why: That is the batch; some of it is used while it is being made.
      - value: lot * sqrt(share)
        why: That is the lot for instantaneous supply.
      - value: peak / 2
        why: That is the average stock.
      - value: lot * use / make
        why: That is the amount used during the run.
      - value: peak * sqrt(share)
        why: The batch was found as if supply were instantaneous.
  run:
    prompt: The length of a production run
    unit: day
    decimals: 2
parts: ['Determine the economic batch quantity, the maximum stock and the length of a production run.']
solution: |
  Stock builds up at $p - d$, so only the share $1 - d/p = 1 - {{ use }}/{{ make }} = {{ share }}$ of a batch is ever in stock. With $D = {{ demand }}$ a year,

  $$Q^* = \sqrt{\frac{2DC_o}{C_h(1 - d/p)}} = \sqrt{\frac{2 \times {{ demand }} \times {{ setup|num }} }{ {{ holding|num }} \times {{ share }} }} = {{ lot }}$$
  ---
  The stock is greatest at the end of the run: ${{ lot|num }} \times {{ share }} = {{ peak }}$.
  ---
  The run lasts $Q^*/p = {{ lot|num }}/{{ make }} = {{ run }}$.
examples:
  - source: The annual cost minimised over the length of the run with scipy.
    givens: {use: 50, make: 200, setup: 1000, holding: 20}
    answers: {lot: 1414.21, peak: 1060.66, run: 7.07107 day}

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
  A part is consumed at the rate of {{ use }} units per day for 300 days a year, and is produced in batches at the rate of {{ make }} units per day. The set-up cost is {{ setup }} per batch, and the holding cost is {{ holding }} per unit per year. Shortages are not allowed.
ask:
  lot:
    prompt: The economic batch quantity
    unit: units
    decimals: 0
  peak:
    prompt: The maximum stock with the economic batch
    unit: units
    decimals: 0
    follows: lot * share
    slips:
      - value: lot
        why: That is the batch; some of it is used while it is being made.
      - value: lot * sqrt(share)
        why: That is the lot for instantaneous supply.
      - value: lot * (1 + use / make)
        why: The consumption during the run was added to the batch; it must be subtracted.
      - value: peak * sqrt(2)
        why: The factor 2 was taken outside the square root in finding the batch.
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
    follows: lot / make * 1 day
parts: ['Determine the economic batch quantity, the maximum stock and the length of a production run.']
solution: |
  With production rate $p$ and consumption rate $d$, stock builds up at $p - d$ during a run, so only the fraction $1 - d/p = 1 - {{ use }}/{{ make }} = {{ share }}$ of a batch is ever in stock. This factor multiplies the holding cost $C_h$ in the EOQ formula. With the set-up cost $C_o$ and the annual demand $D = 300 \times {{ use }} = {{ demand }}$ units,

  $$Q^* = \sqrt{\frac{2DC_o}{C_h(1 - d/p)}} = \sqrt{\frac{2 \times {{ demand }} \times {{ setup|num }} }{ {{ holding|num }} \times {{ share }} }} = {{ lot }}$$
  ---
  The stock is a maximum at the end of the run: $Q^*(1 - d/p) = {{ lot|num }} \times {{ share }} = {{ peak }}$.
  ---
  The run lasts $Q^*/p = {{ lot|num }}/{{ make }} = {{ run }}$.
examples:
  - source: The annual cost minimised over the length of the run with scipy.
    givens: {use: 50, make: 200, setup: 1000, holding: 20}
    answers: {lot: 1414.21, peak: 1060.66, run: 7.07107 day}

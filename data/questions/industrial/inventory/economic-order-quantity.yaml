title: Economic order quantity and its yearly cost
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: direct
family: economic-lot
givens:
  demand: {from: 4000, to: 24000, step: 1000, unit: units}
  order_cost: {from: 200, to: 800, step: 50, unit: rupees}
  price: {from: 40, to: 200, step: 10, unit: rupees}
  carrying_rate: {of: [10, 12, 15, 20, 25], unit: '%'}
solver: industrial.inventory.economic_lot
require: [demand > 3 * lot]
text: >
  A manufacturer of motors uses bearings at a uniform rate of {{ demand }} a year and pays {{ price }} for each. Placing an
  order costs {{ order_cost }}, and holding a bearing for a year costs {{ carrying_rate }} of its price.
  Each order arrives in one lot, and shortages are not allowed.
ask:
  lot:
    prompt: The economic order quantity
    unit: units
    decimals: 0
    options_between: [0, demand]
    slips:
      - {value: lot / sqrt(2), why: The factor 2 under the root was left out. It arises because the average stock is half the lot.}
      - {with: {carrying_rate: 1}, why: 'The holding cost is a share of the price, not the whole price.'}
      - {with: {price: 1}, why: 'The carrying rate must be multiplied by the price to give the holding cost of a bearing.'}
      - {value: lot / 2, why: 'That is the average stock, not the size of an order.'}
      - value: 'lot * sqrt(2)'
        why: 'The factor 2 belongs under the root, not in front of it.'
      - value: 'lot * sqrt(12)'
        why: 'A monthly holding cost was used with the annual demand.'
      - value: '2 * lot'
        why: 'The result was doubled as if the formula gave the average stock, but it gives the whole lot.'
  yearly_cost:
    prompt: The minimum annual cost of ordering and holding together, without the purchase cost,
    unit: rupees
    decimals: 0
    follows: demand / lot * order_cost + lot / 2 * price * carrying_rate
parts:
  - Determine the economic order quantity and the minimum annual cost of ordering and holding.
solution: |
  Holding one bearing for a year costs $C_h = {{ carrying_rate|si }} \times {{ price|num }} = {{ holding_cost }}$.
  With annual demand $D$, cost per order $C_o$ and order quantity $Q$, the total cost is a minimum when the ordering cost $DC_o/Q$ equals the holding cost $QC_h/2$:

  $$Q^* = \sqrt{\frac{2DC_o}{C_h}} = \sqrt{\frac{2 \times {{ demand|num }} \times {{ order_cost|num }} }{ {{ holding_cost|num }} }} = {{ lot }}$$
  ---
  At the economic quantity the costs of ordering and of holding are each $Q^* C_h/2$, so together they cost

  $$Q^* C_h = {{ lot|num }} \times {{ holding_cost|num }} = {{ yearly_cost }}$$
examples:
  - source: The yearly cost minimised over the lot size by scipy.optimize.minimize_scalar.
    givens: {demand: 9000, order_cost: 400, price: 50, carrying_rate: 20 %}
    answers: {lot: 848.53, yearly_cost: 8485.3}

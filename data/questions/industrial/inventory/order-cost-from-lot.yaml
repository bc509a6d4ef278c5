title: Ordering cost implied by an economic lot
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: direct
family: economic-lot
givens:
  lot: {from: 300, to: 900, step: 100, unit: units}
  orders: {from: 6, to: 16, step: 2, exact: true}
  demand: {formula: lot * orders, exact: true}
  holding: {from: 12, to: 40, step: 4, unit: rupees}
let:
  ordering: lot^2 * holding / (2 * demand)
unprinted: [orders]
text: |
  An item has an annual demand of {{ demand }} units and an economic order quantity of {{ lot }}. The holding cost is {{ holding }} per unit per year.
ask:
  ordering:
    prompt: The cost of placing one order
    unit: rupees
    decimals: 0
    slips:
      - value: 2 * ordering
        why: 'The holding cost was charged on the whole lot, but the average stock is half the lot.'
      - value: 4 * ordering
        why: $Q^2C_h/D$ was multiplied by 2; it must be divided by 2.
      - value: lot * holding / 2
        why: That is the annual cost of all the orders.
      - value: ordering / 2
        why: The annual ordering cost was taken as half the annual holding cost; at the EOQ the two are equal.
      - value: ordering / 12
        why: A monthly holding cost was used with the annual demand.
solution: |
  Let $D$ be the annual demand, $C_o$ the cost per order and $C_h$ the unit holding cost. At the economic order quantity $Q$, the annual ordering cost $DC_o/Q$ equals the annual holding cost $QC_h/2$. Hence

  $$C_o = \frac{Q^2C_h}{2D} = \frac{ {{ lot|num }}^2 \times {{ holding|num }} }{2 \times {{ demand }} } = {{ ordering }}$$
examples:
  - source: The ordering cost searched until scipy's best lot is 600.
    givens: {lot: 600, orders: 10, demand: 6000, holding: 20}
    answers: {ordering: 600}

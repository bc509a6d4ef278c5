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
  An item has an annual demand of {{ demand }} units and an economic order quantity of {{ lot }}. Holding a unit for a year costs {{ holding }}.
ask:
  ordering:
    prompt: The cost of placing one order
    unit: rupees
    decimals: 0
    slips:
      - value: 2 * ordering
        why: The average stock is half the lot.
      - value: 4 * ordering
        why: The factor 2 was put on the wrong side.
      - value: lot * holding / 2
        why: That is the annual cost of all the orders.
      - value: ordering / 2
        why: Ordering costs as much as holding, not half as much.
      - value: ordering / 12
        why: A monthly holding cost was used with the annual demand.
solution: |
  At the economic lot, the annual costs of ordering and holding are equal. So $C_o = Q^2C_h/2D = {{ lot|num }}^2 \times {{ holding|num }}/(2 \times {{ demand }}) = {{ ordering }}$.
examples:
  - source: The ordering cost searched until scipy's best lot is 600.
    givens: {lot: 600, orders: 10, demand: 6000, holding: 20}
    answers: {ordering: 600}

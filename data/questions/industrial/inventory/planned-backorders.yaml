title: Order quantity with planned backorders
exams: [gate, ese]
difficulty: medium
level: multi-step
family: economic-lot
givens:
  demand: {from: 6000, to: 24000, step: 2000, unit: units}
  ordering: {from: 200, to: 600, step: 100, unit: rupees}
  holding: {from: 10, to: 30, step: 5, unit: rupees}
  shortage: {from: 40, to: 90, step: 10, unit: rupees}
let:
  lot: sqrt(2 * demand * ordering / holding * (holding + shortage) / shortage)
  backlog: lot * holding / (holding + shortage)
text: |
  The annual demand for an item is {{ demand }}, at a uniform rate. The ordering cost is {{ ordering }} per order, and replenishment is instantaneous. The holding cost is {{ holding }} per unit per year. Backorders are allowed, at a cost of {{ shortage }} per unit per year.
ask:
  lot:
    prompt: The optimal order quantity
    level: direct
    unit: units
    decimals: 0
    slips:
      - value: sqrt(2 * demand * ordering / holding)
        why: That is the lot when no shortage is allowed.
      - value: lot - backlog
        why: 'This is the maximum stock on hand, which is the order quantity minus the maximum shortage.'
      - value: lot * sqrt(shortage / holding)
        why: The holding and backorder costs are interchanged in the correction.
      - value: lot * sqrt((holding + shortage) / shortage)
        why: The factor $(C_h + C_b)/C_b$ was placed outside the square root; it belongs under it.
      - value: lot / sqrt(2)
        why: The factor 2 under the root is missing.
  backlog:
    prompt: The maximum shortage under the optimal policy
    unit: units
    decimals: 1
    follows: lot * holding / (holding + shortage)
    slips:
      - value: lot - backlog
        why: 'This is the maximum stock on hand, which is the order quantity minus the maximum shortage.'
      - value: lot * holding / shortage
        why: The share of the lot is $C_h/(C_h + C_b)$, not $C_h/C_b$.
      - value: backlog / 2
        why: That is the average backlog while the item is out of stock.
      - value: backlog * sqrt(shortage / (holding + shortage))
        why: The lot was found as if no shortage were allowed.
parts: [Determine the optimal order quantity and the maximum shortage.]
solution: |
  Let $D$ be the annual demand, $C_o$ the ordering cost, $C_h$ the holding cost and $C_b$ the backorder cost. Part of each lot goes straight to waiting customers, which reduces the effective holding cost to $C_hC_b/(C_h + C_b)$. With this in the EOQ formula,

  $$Q^* = \sqrt{\frac{2DC_o}{C_h}\cdot\frac{C_h + C_b}{C_b}} = \sqrt{\frac{2 \times {{ demand|num }} \times {{ ordering|num }} }{ {{ holding|num }} } \cdot \frac{ {{ holding|num }} + {{ shortage|num }} }{ {{ shortage|num }} }} = {{ lot }}$$
  ---
  At the optimum, the maximum shortage $S$ balances the two costs: $C_bS = C_h(Q^* - S)$. Hence $S = Q^*C_h/(C_h + C_b) = {{ lot|num }} \times {{ holding|num }}/({{ holding|num }} + {{ shortage|num }}) = {{ backlog }}$.
examples:
  - source: The annual cost minimised over lot and backlog with scipy.
    givens: {demand: 12000, ordering: 300, holding: 20, shortage: 60}
    answers: {lot: 692.82, backlog: 173.205}

title: Derivation of the economic order quantity
exams: [ese, rpsc]
difficulty: medium
level: multi-step
family: economic-lot
text: >
  State four assumptions of the basic economic order quantity model. Derive expressions for the economic
  order quantity and for the minimum annual cost of ordering and holding. Sketch the stock against time,
  and the yearly costs against the lot size.
points:
  - heading: Assumptions
    take: 4
    each: 0.5
    of:
      - {text: Demand is known and steady., terms: [demand, constant | steady | uniform]}
      - {text: The whole lot arrives at once., terms: [instantaneous | instantaneously | at once | one lot]}
      - {text: No shortages are allowed., terms: [shortage | stockout | backorder]}
      - {text: The price does not depend on the lot size., terms: [price | discount | discounts]}
      - {text: The lead time is known and constant., terms: [lead time]}
      - {text: The cost of an order and the unit holding cost are constant., terms: [cost | costs, constant | fixed]}
  - heading: Derivation
    of:
      - {text: 'There are $D/Q$ orders a year, so ordering costs $DC_o/Q$.', terms: [ordering, number of orders | orders a year | orders per year | D/Q | Co/Q | DCo/Q]}
      - {text: 'The average stock is $Q/2$, so holding costs $QC_h/2$.', terms: [holding | carrying, average | Q/2]}
      - {text: The derivative of the total cost with respect to $Q$ is set to zero., terms: [derivative | differentiate | differentiation | dQ, zero | 0]}
      - {text: '$Q^* = \sqrt{2DC_o/C_h}$, at which the two costs are equal.', terms: [root | sqrt | √, equal | cross | intersect | 2D | 2DCo]}
      - {text: 'The minimum annual cost is $\sqrt{2DC_oC_h}$.', terms: [least | minimum | min | TCmin, root | sqrt | √]}
  - heading: Sketches
    sketch: true
    of:
      - The saw-tooth of stock against time, with the lot and the average stock marked.
      - Ordering, holding and total costs against lot size, with the least total above the crossing.
solution: |
  **Assumptions.** Demand is known and steady. The lead time is constant, and the whole lot arrives at once.
  No shortages are allowed. The price, the cost of an order and the unit holding cost are constant.

  **Derivation.** Let $D$ be the yearly demand, $Q$ the lot, $C_o$ the cost of an order and $C_h$ the cost of holding a
  unit for a year. There are $D/Q$ orders a year. Stock falls steadily from $Q$ to zero, so its average is $Q/2$.
  The yearly cost of ordering and holding is

  $$C = \frac{D}{Q}C_o + \frac{Q}{2}C_h$$

  The purchase cost does not depend on $Q$. Setting the derivative to zero,

  $$-\frac{DC_o}{Q^2} + \frac{C_h}{2} = 0, \qquad Q^* = \sqrt{\frac{2DC_o}{C_h}}$$

  The second derivative, $2DC_o/Q^3$, is positive, so this is a minimum. At this root the two costs are equal, and
  each is $Q^*C_h/2$. The minimum total is therefore $C^* = Q^*C_h = \sqrt{2DC_oC_h}$.
solution_figure: industrial.inventory.lot_size_sketches

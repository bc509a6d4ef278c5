title: Deciding on a quantity discount
exams: [ese, rpsc]
difficulty: medium
level: multi-step
family: economic-lot
givens:
  demand: {from: 4000, to: 12000, step: 1000, unit: units}
  ordering: {from: 300, to: 600, step: 100, unit: rupees}
  price: {from: 80, to: 200, step: 20, unit: rupees}
  rate:
    of: [20, 25]
    unit: '%'
  threshold:
    of: [1500, 2000, 2500]
    unit: units
  discount:
    of: [3, 4, 5]
    unit: '%'
let:
  lot: sqrt(2 * demand * ordering / (price * rate))
  plain: demand * price + lot * price * rate
  reduced: price * (1 - discount)
  stock_cost: demand * ordering / threshold + threshold * reduced * rate / 2
  saving: plain - demand * reduced - stock_cost
  orders: demand / lot
  holding: price * rate
  reduced_holding: reduced * rate
  reduced_lot: sqrt(2 * demand * ordering / reduced_holding)
  discounted: demand * reduced + stock_cost
require: [saving > 3000]
forms: [long]
text: |
  A plant uses {{ demand }} of a casting a year, priced at {{ price }} each. The ordering cost is {{ ordering }} per order, and the annual holding cost is {{ rate }} of the price paid. The supplier offers a discount of {{ discount }} on all units in orders of {{ threshold }} or more.
ask:
  lot:
    prompt: The economic order quantity at the list price
    unit: units
    decimals: 0
    marks: 3
    slips:
      - value: lot / sqrt(2)
        why: The factor 2 under the root is missing.
      - value: lot * sqrt(rate)
        why: The holding cost is a share of the price, not the whole price.
      - value: threshold
        why: That is the smallest order that earns the discount.
  plain:
    prompt: The total annual cost at the list price
    unit: rupees
    decimals: 0
    tolerance: 0.3 %
    marks: 3
    follows: demand * price + lot * price * rate
  stock_cost:
    prompt: The annual cost of ordering and holding with the discount
    unit: rupees
    decimals: 0
    marks: 3
  saving:
    prompt: The annual saving
    unit: rupees
    decimals: 0
    marks: 3
    follows: plain - demand * reduced - stock_cost
parts:
  - prompt: Derive an expression for the economic order quantity. Hence determine it, and the total annual cost including purchases, at the list price.
    asks: [lot, plain]
    points:
      - each: 1.5
        of:
          - {text: 'The total cost is $DC + DC_o/Q + QC_h/2$.', terms: [average | Q/2]}
          - {text: Its derivative with respect to $Q$ is set to zero., terms: [derivative | differentiate | dQ]}
    answer: |
      Let $D$ be the annual demand, $C$ the unit price, $C_o$ the cost per order, $C_h$ the annual holding cost per unit and $Q$ the order quantity. There are $D/Q$ orders a year and the average stock is $Q/2$, so the total annual cost is

      $$TC = DC + \frac{D}{Q}C_o + \frac{Q}{2}C_h$$

      Setting its derivative to zero, $-DC_o/Q^2 + C_h/2 = 0$, so that $Q^* = \sqrt{2DC_o/C_h}$.
  - prompt: Calculate the minimum annual cost of ordering and holding with the discount. Show that the offer should be accepted, and find the annual saving.
    asks: [stock_cost, saving]
solution: |
  At the list price, $C_h = {{ rate|si }} \times {{ price|num }} = {{ holding }}$ rupees per unit per year, so

  $$Q^* = \sqrt{\frac{2 \times {{ demand|num }} \times {{ ordering|num }} }{ {{ holding }} }} = {{ lot }}$$
  ---
  At $Q^*$ the ordering cost equals the holding cost, so together they are $Q^*C_h$:

  $$TC = DC + Q^*C_h = {{ demand|num }} \times {{ price|num }} + {{ lot|num('', 6) }} \times {{ holding }} = {{ plain|to('rupees', 7) }}$$
  ---
  The discounted price is $C' = {{ price|num }}(1 - {{ discount|si }}) = {{ reduced }}$ rupees, so $C_h' = {{ rate|si }} \times {{ reduced }} = {{ reduced_holding }}$ rupees. The economic order quantity at this price, $\sqrt{2 \times {{ demand|num }} \times {{ ordering|num }}/{{ reduced_holding }} } = {{ reduced_lot }}$ units, is too small to earn the discount. The cost rises with $Q$ beyond it, so the best order with the discount is $Q = {{ threshold }}$. The annual cost of ordering and holding is then

  $$\frac{D}{Q}C_o + \frac{Q}{2}C_h' = \frac{ {{ demand|num }} \times {{ ordering|num }} }{ {{ threshold|num }} } + \frac{ {{ threshold|num }} \times {{ reduced_holding }} }{2} = {{ stock_cost|to('rupees', 6) }}$$
  ---
  With purchases, the total is ${{ demand|num }} \times {{ reduced }} + {{ stock_cost|num('', 6) }} = {{ discounted|num('', 7) }}$ rupees. This is less than the total at the list price, so the offer should be accepted. The annual saving is ${{ plain|num('', 7) }} - {{ discounted|num('', 7) }} = {{ saving }}$.
examples:
  - source: The cost evaluated at every whole lot size.
    givens: {demand: 8000, ordering: 400, price: 100, rate: 20 %, threshold: 2000, discount: 4 %}
    answers: {lot: 566, plain: 811314, stock_cost: 20800, saving: 22513.7}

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
require: [saving > 3000]
forms: [long]
text: |
  A plant uses {{ demand }} of a casting a year, priced at {{ price }} each. An order costs {{ ordering }}, and annual holding costs {{ rate }} of the price paid. The supplier offers {{ discount }} off every unit in orders of {{ threshold }} or more.
ask:
  lot:
    prompt: The economic lot at the list price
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
    marks: 4
  stock_cost:
    prompt: The annual cost of ordering and holding with the discount
    unit: rupees
    decimals: 0
    marks: 4
  saving:
    prompt: The annual saving
    unit: rupees
    decimals: 0
    marks: 4
parts:
  - prompt: Determine the economic lot and the total annual cost, with purchases, at the list price.
    asks: [lot, plain]
  - prompt: Show that the offer should be accepted, and calculate the annual saving.
    asks: [stock_cost, saving]
solution: |
  At the list price, the economic lot is $\sqrt{2 \times {{ demand|num }} \times {{ ordering|num }}/({{ price|num }} \times {{ rate|si }})} = {{ lot }}$.
  ---
  Ordering and holding together then cost $QC_h$, so the total is ${{ demand|num }} \times {{ price|num }} + {{ lot|num }} \times {{ price|num }} \times {{ rate|si }} = {{ plain|to('rupees', 7) }}$.
  ---
  The reduced price is {{ reduced }} rupees. Its economic lot is below the threshold, so the best discounted order is the threshold itself. Ordering and holding cost ${{ demand|num }} \times {{ ordering|num }}/{{ threshold|num }} + {{ threshold|num }} \times {{ reduced }} \times {{ rate|si }}/2 = {{ stock_cost }}$.
  ---
  The offer pays, since the saving is ${{ plain|num('', 7) }} - {{ demand|num }} \times {{ reduced }} - {{ stock_cost|num('', 6) }} = {{ saving }}$.
examples:
  - source: The cost evaluated at every whole lot size.
    givens: {demand: 8000, ordering: 400, price: 100, rate: 20 %, threshold: 2000, discount: 4 %}
    answers: {lot: 566, plain: 811314, stock_cost: 20800, saving: 22513.7}

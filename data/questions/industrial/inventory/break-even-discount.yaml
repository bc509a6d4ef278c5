title: Least discount that pays for larger orders
exams: [ese]
difficulty: hard
level: multi-step
# Not linked: the total cost is too near the purchase cost for options between them.
forms: [mcq, nat, long]
givens:
  annual_purchase_rs: {from: 60000, to: 240000, step: 5000, unit: rupees, exact: true}
  order_cost_rs: {from: 40, to: 120, step: 5, unit: rupees, exact: true}
  carrying_rate: {of: [18, 20, 24, 25, 30], unit: '%', exact: true}
  orders_per_year: {of: [2, 3, 4], exact: true}
solver: industrial.inventory.break_even_discount
require: [discount > 0.012]
text: >
  At the list price, a workshop buys welding electrodes worth {{ annual_purchase_rs }} a year, and uses them at a uniform rate.
  It buys them in economic lots, at {{ order_cost_rs }} for each order placed. The yearly cost of holding
  stock is {{ carrying_rate }} of the value of the average stock, at the price actually paid. The supplier
  offers a discount if the year's supply is taken in {{ orders_per_year }} equal lots. There are no
  shortages and no safety stock.
ask:
  eoq_annual_cost_rs:
    prompt: The present total yearly cost of purchase, ordering and holding
    unit: rupees
    decimals: 0
    tolerance: 10
    marks: 4
  discount:
    prompt: The minimum discount on the list price at which the offer does not raise the total yearly cost
    unit: '%'
    decimals: 2
    tolerance: 0.01
    options_between: [0, 1]
    marks: 6
    follows: 1 - (eoq_annual_cost_rs - orders_per_year * order_cost_rs) / (annual_purchase_rs * (1 + carrying_rate / (2 * orders_per_year)))
    slips:
      - {value: extra_cost / annual_purchase_rs, why: 'The discount lowers the value of the stock, and so the holding cost, as well as the purchase cost.'}
      - {value: (extra_cost + holding) / (annual_purchase_rs + 2 * holding), why: 'The average stock is half a lot, not a whole lot.'}
      - {value: (extra_cost - ordering) / (annual_purchase_rs + holding), why: 'The larger lots still have to be ordered, and that cost was left out.'}
      - {value: (ordering + holding) / (annual_purchase_rs + holding), why: 'The present plan has ordering and holding costs too, which the offer saves.'}
      - {value: (holding - eoq_stock_cost / 2) / (annual_purchase_rs + holding), why: 'Only the holding costs were compared; the offer also reduces the ordering cost.'}
      - {value: (extra_cost - holding / 2) / (annual_purchase_rs + holding / 2), why: 'The lot was halved twice in finding the average stock, which is half a lot.'}
parts:
  - {prompt: 'Calculate the present total annual cost, including the cost of purchase.', asks: [eoq_annual_cost_rs]}
  - {prompt: Determine the minimum percentage discount at which the offer is worth accepting., asks: [discount]}
solution: |
  Let $A$ be the yearly purchase at the list price, $C_o$ the cost of an order and $i$ the carrying rate.
  With $n$ orders a year the average stock is worth $A/(2n)$, so ordering and holding cost $nC_o + Ai/(2n)$. With economic lots the two terms are equal, and their sum is

  $$\sqrt{2AC_o i} = \sqrt{2 \times {{ annual_purchase_rs|num }} \times {{ order_cost_rs|num }} \times {{ carrying_rate|si }} } = {{ eoq_stock_cost|to('rupees', 5) }}$$

  With the purchase, the present total is ${{ annual_purchase_rs|num }} + {{ eoq_stock_cost|num('rupees', 5) }} = {{ eoq_annual_cost_rs|to('rupees', 7) }}$.
  ---
  With $n = {{ orders_per_year }}$ lots, ordering
  costs $nC_o = {{ orders_per_year }} \times {{ order_cost_rs|num }} = {{ ordering }}$, and holding at the list price would cost

  $$\frac{Ai}{2n} = \frac{ {{ annual_purchase_rs|num }} \times {{ carrying_rate|si }} }{2 \times {{ orders_per_year }} } = {{ holding|to('rupees', 6) }}$$

  A discount $d$ lowers both the purchase and the holding cost. The two plans cost the same when

  $$(1 - d)({{ annual_purchase_rs|num }} + {{ holding|num('rupees', 6) }}) + {{ ordering|num }} = {{ eoq_annual_cost_rs|num('rupees', 7) }}$$

  $$d = \frac{ {{ holding|num('rupees', 6) }} + {{ ordering|num }} - {{ eoq_stock_cost|num('rupees', 5) }} }{ {{ annual_purchase_rs|num }} + {{ holding|num('rupees', 6) }} } = {{ discount }}$$
examples:
  - source: 'A published worked answer, of 76299.04 rupees and 1.5834 %.'
    givens: {annual_purchase_rs: 75000, order_cost_rs: 45, carrying_rate: 25 percent, orders_per_year: 4}
    answers: {eoq_annual_cost_rs: 76299, discount: 1.5835 percent}

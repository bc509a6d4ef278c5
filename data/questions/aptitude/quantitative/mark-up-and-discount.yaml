title: Profit after a mark-up and a discount
exams: [gate]
difficulty: easy
level: direct
givens:
  goods: {of: [fan, bicycle, heater, table, suitcase, watch]}
  mark_up: {from: 30, to: 80, step: 5, unit: '%', exact: true}
  discount: {of: [5, 10, 12, 15, 20, 25, 30], unit: '%', exact: true}
let:
  marked: 100 * (1 + mark_up)
  kept: 1 - discount
  price: marked * kept
  profit: {formula: price / 100 - 1, unit: '%'}
require: [profit > 0.03]
text: >
  A dealer marks a {{ goods }} at {{ mark_up }} above its cost price, and then sells it at a discount
  of {{ discount }} on the marked price.
ask:
  profit:
    prompt: The dealer's profit, as a percentage of the cost price,
    unit: '%'
    tolerance: exact
    options_between: [0, mark_up]
    slips:
      - value: mark_up - discount
        why: The two percentages have different bases, so they cannot be subtracted.
      - value: mark_up * kept
        why: The discount applies to the whole marked price, not to the mark-up alone.
      - value: profit / (1 + profit)
        why: That is the profit as a share of the selling price.
      - value: profit / (1 + mark_up)
        why: That is the profit as a share of the marked price.
      - value: mark_up - profit
        why: That is the discount as a percentage of the cost price.
solution: |
  Take the cost price as 100. The marked price is then {{ marked }}, and after a discount of {{ discount }} on it the selling price is

  $${{ marked }} \times {{ kept }} = {{ price|to('', 6) }}$$

  The profit is the excess over 100, which is {{ profit }} of the cost.
examples:
  - source: In rupees, a cost of 500 is marked 700 and sold 105 lower at 595, a gain of 95 on 500.
    givens: {mark_up: 40 %, discount: 15 %}
    answers: {profit: 19 %}

title: Cut in consumption after two rises in price
exams: [gate]
difficulty: easy
level: multi-step
givens:
  a: {from: 10, to: 40, step: 5, exact: true}
  b: {from: 10, to: 50, step: 5, exact: true}
  c: {from: 4, to: 16, step: 2, exact: true}
let:
  price: (1 + a / 100) * (1 + b / 100)
  spend: 1 + c / 100
  cut: 100 * (1 - spend / price)
text: |
  The price of cooking oil rises by {{ a }}%, and the new price then rises by {{ b }}%. A canteen allows its
  spending on oil to rise by only {{ c }}% in all.
ask:
  cut:
    prompt: The percentage by which it must reduce its consumption of oil
    decimals: 1
    tolerance: 0.1
    options_between: ['0', '100']
    slips:
      - value: a + b - c
        why: Successive percentages multiply; they cannot be added and subtracted.
      - value: 100 * (1 - 1 / price)
        why: That keeps the spending unchanged.
      - value: 100 * (price / spend - 1)
        why: The reduction is measured against the old consumption, not the new.
      - value: 100 * (1 - spend / (1 + (a + b) / 100))
        why: That adds the two rises; the second applies to the price that has already risen.
      - value: 100 * spend / price
        why: That is the percentage that remains.
solution: |
  Consumption is spending divided by price. The price is multiplied by
  $(1 + {{ a }}/100)(1 + {{ b }}/100) = {{ price }}$ and the spending by $1 + {{ c }}/100 = {{ spend }}$.
  The percentage reduction is

  $$100\left(1 - \frac{ {{ spend }} }{ {{ price }} }\right) = {{ cut }}$$
examples:
  - source: Following a purchase of 100 litres at 100 rupees a litre.
    givens: {a: 10, b: 45, c: 14}
    answers: {cut: 28.52665}

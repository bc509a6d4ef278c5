title: Price that gives a target profit
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: direct
family: break-even
givens:
  fixed: {from: 200000, to: 600000, step: 50000, unit: rupees}
  variable: {from: 40, to: 120, step: 10, unit: rupees}
  volume: {from: 4000, to: 10000, step: 2000, unit: units}
  profit: {from: 100000, to: 250000, step: 50000, unit: rupees}
let:
  price: variable + (fixed + profit) / volume
text: |
  A product has an annual fixed cost of {{ fixed }} and a variable cost of {{ variable }} per unit. Annual sales will be {{ volume }}.
ask:
  price:
    prompt: The unit price that gives an annual profit of {{ profit }}
    unit: rupees
    decimals: 1
    slips:
      - value: variable + fixed / volume
        why: 'This is the break-even price, which leaves no profit.'
      - value: (fixed + profit) / volume
        why: That is the contribution; the variable cost must be added.
      - value: variable + profit / volume
        why: 'The fixed cost was left out, but the price must recover it too.'
      - value: price + variable
        why: The variable cost was counted twice.
      - value: price * (1 + profit / fixed)
        why: The correct price, which already includes the profit, was marked up again by the factor $1 + P/F$.
solution: |
  The total contribution must cover the fixed cost $F$ and the profit $P$. With the price $p$, the variable cost $v$ and the sales $Q$, this gives $(p - v)Q = F + P$. Hence

  $$p = v + \frac{F + P}{Q} = {{ variable|num }} + \frac{ {{ fixed|num }} + {{ profit|num }} }{ {{ volume|num }} } = {{ price }}$$
examples:
  - source: Revenue less cost solved for the price with scipy.
    givens: {fixed: 300000, variable: 60, volume: 8000, profit: 100000}
    answers: {price: 110}

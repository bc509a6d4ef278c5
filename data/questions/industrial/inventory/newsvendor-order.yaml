title: Best stock of a perishable item
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  price: {from: 50, to: 120, step: 10, unit: rupees, exact: true}
  cost: {from: 20, to: 70, step: 5, unit: rupees, exact: true}
  salvage: {from: 5, to: 15, step: 5, unit: rupees, exact: true}
  least: {from: 20, to: 60, step: 10, exact: true}
  chances:
    of:
      - [0.1, 0.15, 0.3, 0.25, 0.2]
      - [0.15, 0.2, 0.25, 0.2, 0.2]
      - [0.2, 0.3, 0.2, 0.15, 0.15]
      - [0.05, 0.2, 0.35, 0.15, 0.25]
    exact: true
let:
  levels: least + [0, 10, 20, 30, 40]
  critical: (price - cost) / (price - salvage)
  cumulative: cumsum(chances)
  stock: least + 10 * sum((1 + sign(critical - cumulative)) / 2)
  likeliest: levels[index(chances, max(chances))]
  under: price - cost
  over: cost - salvage
require: [price > cost + 5, min(abs(cumulative - critical)) > 0.02, stock != likeliest]
unprinted: [least]
text: |
  A baker makes cakes each morning at {{ cost }} each and sells them at {{ price }}. Cakes unsold at the end of the day have a salvage value of {{ salvage }} each. Unmet demand is lost without further penalty.

  | Daily demand |{% for x in levels %} {{ x }} |{% endfor %}
  |---|---|---|---|---|---|
  | Probability |{% for x in chances %} {{ x }} |{% endfor %}
ask:
  stock:
    prompt: The number of cakes that maximises the expected daily profit
    tolerance: exact
    options_between: [least - 1, least + 41]
    slips:
      - value: likeliest
        why: The most likely demand takes no account of the costs of too many and too few.
      - value: stock - 10
        why: At this level the cumulative probability is still below the critical ratio, so more cakes pay.
      - value: stock + 10
        why: The last ten of these cakes lose more when unsold than they earn when sold.
      - value: least
        why: This avoids all leftovers, but gives up sales that pay on average.
      - value: least + 40
        why: This meets every demand, but the last cakes lose money on average.
      - value: round_to(sum(levels * chances), 1)
        why: The mean demand takes no account of the costs of too many and too few.
solution: |
  An extra cake earns $C_u = {{ price|num }} - {{ cost|num }} = {{ under }}$ rupees if it is sold, and loses $C_o = {{ cost|num }} - {{ salvage|num }} = {{ over }}$ rupees if it is not. If $P$ is the probability that it remains unsold, it is worth making as long as $(1 - P)C_u > PC_o$, that is, while $P$ is below the critical ratio

  $$\frac{C_u}{C_u + C_o} = \frac{ {{ under }} }{ {{ under }} + {{ over }} } = {{ critical }}$$

  Here $P$ is the probability that demand does not exceed the stock already made. For demands of {{ levels }}, these cumulative probabilities are {{ cumulative }}. The optimal stock is the first level at which the cumulative probability reaches the critical ratio, which is {{ stock }} cakes.
examples:
  - source: The expected profit of every stock from 0 to 99.
    givens:
      price: 100
      cost: 35
      salvage: 10
      least: 20
      chances: [0.1, 0.15, 0.3, 0.25, 0.2]
    answers: {stock: 50}

title: Break-even volume and volume for a profit
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: direct
family: break-even
givens:
  fixed_cost: {from: 120000, to: 600000, step: 60000, unit: rupees, exact: true}
  variable_cost: {from: 60, to: 240, step: 10, unit: rupees, exact: true}
  margin: {of: [20, 30, 40, 50, 60, 75, 100, 120], unit: rupees, exact: true}
  price: {formula: variable_cost + margin, unit: rupees, exact: true}
  profit: {from: 30000, to: 180000, step: 30000, unit: rupees, exact: true}
solver: industrial.planning.break_even_volume
require: [margin < variable_cost, profit < fixed_cost]
text: >
  A plant that makes valves has fixed costs of {{ fixed_cost }} a year. Each valve has a variable cost of
  {{ variable_cost }} and sells for {{ price }}. All the valves produced are sold.
ask:
  break_even:
    prompt: The annual break-even quantity
    unit: units
    tolerance: exact
    slips:
      - {value: fixed_cost / price, why: The fixed costs were divided by the price; they must be divided by the contribution $p - v$.}
      - {value: fixed_cost / variable_cost, why: 'The fixed costs are divided by the contribution $p - v$, not by the variable cost.'}
      - {value: fixed_cost / (price + variable_cost), why: The variable cost was added to the price; it must be subtracted to give the contribution.}
      - value: 'break_even * price / variable_cost'
        why: 'The break-even sales in rupees are divided by the price, not by the variable cost, to give the quantity.'
      - value: 'break_even * price / contribution'
        why: 'The sales in rupees are divided by the price, not by the contribution, to give the quantity.'
  target_volume:
    prompt: The annual output needed for a profit of {{ profit }} a year
    unit: units
    tolerance: exact
    follows: break_even + profit / (price - variable_cost)
    slips:
      - {value: break_even, why: 'That output covers the fixed costs and leaves no profit.'}
      - {value: profit / contribution, why: 'The contribution must cover the fixed costs as well as the profit.'}
      - {value: (fixed_cost + profit) / price, why: 'Each valve contributes its price less its variable cost, not its whole price.'}
      - {value: (fixed_cost + profit) / variable_cost, why: 'The divisor is the contribution $p - v$, not the variable cost.'}
      - value: 'target_volume + break_even'
        why: '$(F + P)/(p - v)$ already includes the break-even quantity, which was added again.'
      - value: 'target_volume * price / variable_cost'
        why: 'The sales needed, in rupees, are divided by the price, not by the variable cost, to give the quantity.'
      - value: 'target_volume * price / contribution'
        why: 'The sales in rupees are divided by the price, not by the contribution, to give the quantity.'
parts:
  - Calculate the break-even quantity, and the annual output needed for a profit of {{ profit }}.
solution: |
  The contribution per valve is the selling price $p$ minus the variable cost $v$:
  $p - v = {{ price|num }} - {{ variable_cost|num }} = {{ contribution }}$.
  ---
  The plant breaks even when the contributions just cover the fixed costs $F$:

  $$Q_0 = \frac{F}{p - v} = \frac{ {{ fixed_cost|num }} }{ {{ contribution|num }} } = {{ break_even }}$$
  ---
  To earn a profit $P$, the contributions must cover both the fixed costs $F$ and that profit:

  $$Q = \frac{F + P}{p - v} = \frac{ {{ fixed_cost|num }} + {{ profit|num }} }{ {{ contribution|num }} } = {{ target_volume }}$$
examples:
  - source: Roots of revenue less total cost less profit, by scipy.optimize.brentq.
    givens: {fixed_cost: 240000, variable_cost: 90, price: 150, profit: 90000}
    answers: {break_even: 4000, target_volume: 5500}

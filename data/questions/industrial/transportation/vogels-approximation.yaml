title: Starting solution by Vogel's approximation
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: transportation-start
givens:
  costs: {from: 2, to: 20, step: 1, unit: rupees, length: 9, distinct: true, exact: true}
  supplies: {from: 30, to: 90, step: 10, length: 3, exact: true}
  two_demands: {from: 25, to: 85, step: 5, length: 2, exact: true}
  demands: {formula: '[two_demands[0], two_demands[1], max(5, sum(supplies) - sum(two_demands))]', exact: true}
solver: industrial.vogel.starting_solution
require: ['20 <= demands[2] <= 100', total_cost < cheapest_cost]
text: |
  Motors are to be shipped from plants P1 to P3 to warehouses W1 to W3. The body of the table shows the freight
  in rupees for one motor. An initial solution is found by Vogel's approximation method.

  | | W1 | W2 | W3 | Supply |
  |---|---|---|---|---|
  | P1 |{% for x in costs[0:3] %} {{ x|num }} |{% endfor %} {{ supplies[0] }} |
  | P2 |{% for x in costs[3:6] %} {{ x|num }} |{% endfor %} {{ supplies[1] }} |
  | P3 |{% for x in costs[6:9] %} {{ x|num }} |{% endfor %} {{ supplies[2] }} |
  | Demand |{% for x in demands %} {{ x }} |{% endfor %} |
ask:
  first_load:
    prompt: The number of motors in the first allocation that the method makes
    options_between: ['0', 'min(max(supplies), max(demands)) + 1']
    tolerance: exact
  total_cost:
    prompt: The total freight of the initial solution
    unit: rupees
    tolerance: exact
    marks: 6
    slips:
      - {value: cheapest_cost, why: 'That is the least-cost solution; Vogel''s method starts from the maximum penalty, not from the cheapest cell.'}
      - {value: corner_cost, why: 'That is the north-west corner solution, which ignores the costs.'}
      - {value: 'min(costs[0:3]) * supplies[0] + min(costs[3:6]) * supplies[1] + min(costs[6:9]) * supplies[2]', why: 'Each plant''s whole supply was sent by its cheapest route, which does not match the demands.'}
      - {value: 'min(costs[0], costs[3], costs[6]) * demands[0] + min(costs[1], costs[4], costs[7]) * demands[1] + min(costs[2], costs[5], costs[8]) * demands[2]', why: 'Each warehouse''s whole demand was drawn from its cheapest plant, which does not match the supplies.'}
parts:
  - Obtain the initial solution, stating the allocations in the order in which they are made, and calculate its total freight.
solution: |
  The penalty of a row or column is the difference between its two lowest open costs. Take the row or column with the
  maximum penalty, and send as much as possible by its cheapest route. Strike out the row or column that is
  satisfied, and recalculate the penalties.

  | Step | Penalties | Route | Motors |
  |---|---|---|---|{% for x in routes %}
  | {{ loop.index }} | {{ penalties[loop.index0] }} | {{ x }} | {{ loads[loop.index0] }} |{% endfor %}
  ---
  The first allocation is {{ first_load }} motors.
  ---
  The total freight is the sum of each allocation times its rate:

  $$C = {% for x in loads %}{{ x }} \times {{ rates[loop.index0]|num }}{% if not loop.last %} + {% endif %}{% endfor %} = {{ total_cost }}$$
examples:
  - source: The tableau worked step by step, as 90 + 70 + 90 + 200 + 75; scipy's linprog finds the same cost.
    givens: {costs: [4, 8, 6, 7, 3, 12, 5, 10, 2], supplies: [50, 40, 60], demands: [75, 30, 45]}
    answers: {first_load: 30, total_cost: 525}

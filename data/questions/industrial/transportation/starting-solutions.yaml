title: North-west corner and least-cost starting solutions
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: transportation-start
givens:
  costs: {from: 2, to: 16, step: 1, unit: rupees, length: 9, distinct: true, exact: true}
  supplies: {from: 30, to: 90, step: 10, length: 3, exact: true}
  two_demands: {from: 25, to: 85, step: 5, length: 2, exact: true}
  demands: {formula: '[two_demands[0], two_demands[1], max(5, sum(supplies) - sum(two_demands))]', exact: true}
solver: industrial.transportation.starting_solutions
require: ['20 <= demands[2] <= 100', cheapest_cost < corner_cost]
text: |
  Three plants send castings to three warehouses. The table gives the cost in rupees of sending one casting
  by each route, with the numbers of castings available and required.

  | | W1 | W2 | W3 | Supply |
  |---|---|---|---|---|
  | P1 |{% for x in costs[0:3] %} {{ x|num }} |{% endfor %} {{ supplies[0] }} |
  | P2 |{% for x in costs[3:6] %} {{ x|num }} |{% endfor %} {{ supplies[1] }} |
  | P3 |{% for x in costs[6:9] %} {{ x|num }} |{% endfor %} {{ supplies[2] }} |
  | Demand |{% for x in demands %} {{ x }} |{% endfor %} |
ask:
  corner_cost:
    prompt: The total cost of the initial solution given by the north-west corner rule
    unit: rupees
    tolerance: exact
    marks: 4
    slips:
      - {value: cheapest_cost, why: 'That is the least-cost solution; the north-west corner rule ignores the costs.'}
      - {value: north_east_cost, why: 'The rule starts from the top left cell, not the top right.'}
      - {value: 'costs[0] * supplies[0] + costs[4] * supplies[1] + costs[8] * supplies[2]', why: 'Sending each whole supply by the diagonal route does not meet the demands.'}
  cheapest_cost:
    prompt: The total cost of the initial solution given by the least-cost (matrix minimum) method
    unit: rupees
    tolerance: exact
    marks: 4
    slips:
      - {value: corner_cost, why: 'That is the north-west corner solution, which ignores the costs.'}
      - {value: dearest_first_cost, why: 'The cheapest open route is filled first, not the costliest.'}
      - {value: 'min(costs[0:3]) * supplies[0] + min(costs[3:6]) * supplies[1] + min(costs[6:9]) * supplies[2]', why: 'Each plant''s whole supply was sent by its cheapest route, which does not match the demands.'}
      - {value: 'min(costs[0], costs[3], costs[6]) * demands[0] + min(costs[1], costs[4], costs[7]) * demands[1] + min(costs[2], costs[5], costs[8]) * demands[2]', why: 'Each warehouse''s whole demand was drawn from its cheapest plant, which does not match the supplies.'}
parts:
  - {prompt: 'Obtain an initial solution by the north-west corner rule, and calculate its cost.', asks: [corner_cost]}
  - {prompt: 'Repeat this by the least-cost (matrix minimum) method.', asks: [cheapest_cost]}
solution: |
  Total supply equals total demand. Each route that is chosen is allocated the smaller of the remaining supply and the remaining demand.
  ---
  **North-west corner rule.** Start at the top left. Move right when a demand is met, and down when a supply is used up.

  | Route |{% for x in corner_routes %} {{ x }} |{% endfor %}
  |---|{% for x in corner_routes %}---|{% endfor %}
  | Castings |{% for x in corner_loads %} {{ x }} |{% endfor %}

  $$C = {% for x in corner_loads %}{{ x }} \times {{ corner_rates[loop.index0]|num }}{% if not loop.last %} + {% endif %}{% endfor %} = {{ corner_cost }}$$
  ---
  **Least-cost method.** At each step take the cheapest route that is still open.

  | Route |{% for x in cheapest_routes %} {{ x }} |{% endfor %}
  |---|{% for x in cheapest_routes %}---|{% endfor %}
  | Castings |{% for x in cheapest_loads %} {{ x }} |{% endfor %}

  $$C = {% for x in cheapest_loads %}{{ x }} \times {{ cheapest_rates[loop.index0]|num }}{% if not loop.last %} + {% endif %}{% endfor %} = {{ cheapest_cost }}$$
examples:
  - source: Tableaux filled cell by cell, as 200 + 140 + 60 + 100 + 100 and 100 + 90 + 200 + 50 + 70.
    givens: {costs: [4, 8, 6, 7, 3, 9, 5, 10, 2], supplies: [50, 40, 60], demands: [70, 30, 50]}
    answers: {corner_cost: 600, cheapest_cost: 510}

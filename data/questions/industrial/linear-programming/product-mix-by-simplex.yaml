title: Product mix and shadow prices by the simplex method
exams: [ese, rpsc]
difficulty: hard
level: multi-step
family: simplex
forms: [long]
givens:
  hours: {from: 1, to: 4, step: 1, length: 9, exact: true}
  # The limits and profits are built from a plan and its prices, which keeps the optimum whole.
  made: {of: [[1, 1, 0], [1, 0, 1], [0, 1, 1]], exact: true}
  busy: {of: [[1, 1, 0], [1, 0, 1], [0, 1, 1]], exact: true}
  batches: {from: 10, to: 40, step: 5, length: 3, exact: true}
  worths: {from: 10, to: 50, step: 10, unit: rupees, length: 3, distinct: true, exact: true}
  spare: {from: 20, to: 60, step: 5, exact: true}
  gap: {of: [10, 20, 30], unit: rupees, exact: true}
  limits:
    formula: '[sum(hours[0:3] * made * batches), sum(hours[3:6] * made * batches), sum(hours[6:9] * made * batches)] + spare * (1 - busy)'
    exact: true
  profits:
    formula: hours[0:3] * busy[0] * worths[0] + hours[3:6] * busy[1] * worths[1] + hours[6:9] * busy[2] * worths[2] - gap * (1 - made)
    unit: rupees
    exact: true
solver: industrial.simplex.product_mix
let:
  unmade_profit: {formula: 'profits[unmade]', unit: rupees}
  unmade_name: "['x', 'y', 'z'][unmade]"
  unmade_hours: '[hours[unmade], hours[3 + unmade], hours[6 + unmade]]'
require: [len(entering) == 2, min(profits) > 0, best_profit > 1.05 * first_profit]
text: |
  A shop makes products X, Y and Z on three machines. The table gives the machine-hours that one unit needs, the
  hours available in a month and the profit on a unit. All that is made can be sold.

  | | X | Y | Z | Hours available |
  |---|---|---|---|---|
  | Lathe |{% for x in hours[0:3] %} {{ x }} |{% endfor %} {{ limits[0] }} |
  | Milling machine |{% for x in hours[3:6] %} {{ x }} |{% endfor %} {{ limits[1] }} |
  | Grinder |{% for x in hours[6:9] %} {{ x }} |{% endfor %} {{ limits[2] }} |
  | Profit (₹) |{% for x in profits %} {{ x|num }} |{% endfor %} |

  The quantities may be taken as continuous.
ask:
  first_profit: {prompt: The monthly profit after the first iteration, unit: rupees, decimals: 0, tolerance: 0.5 %, marks: 3}
  quantities:
    prompt: [The number of units of X in the optimal mix, The number of units of Y in the optimal mix, The number of units of Z in the optimal mix]
    tolerance: exact
  best_profit:
    prompt: The maximum monthly profit
    unit: rupees
    tolerance: exact
    follows: sum(profits * quantities)
    slips:
      - {value: first_profit, why: A tableau is not optimal while another variable can still add to the profit.}
      - {value: best_profit - first_profit, why: That is only the gain in the second iteration.}
      - {value: 'max(profits) * max(limits / [hours[index(profits, max(profits))], hours[3 + index(profits, max(profits))], hours[6 + index(profits, max(profits))]])', why: 'The least ratio fixes how much can be made; the greatest overloads a machine.'}
  idle_hours:
    prompt: The number of machine-hours left unused by the optimal mix
    tolerance: exact
    follows: sum(limits) - sum((hours[0:3] + hours[3:6] + hours[6:9]) * quantities)
  top_price: {prompt: 'The highest of the three machines'' shadow prices, for one hour,', unit: rupees, tolerance: exact, marks: 2}
  entry_profit:
    prompt: The unit profit above which the product left out of the optimal mix would be worth making
    unit: rupees
    tolerance: exact
    marks: 2
    follows: sum(unmade_hours * shadow_prices) + unmade_hours[index(shadow_prices, max(shadow_prices))] * (top_price - max(shadow_prices))
    slips:
      - {value: shortfall, why: 'That is the rise needed, to which the present profit must be added.'}
parts:
  - prompt: Formulate the linear programme that maximises the monthly profit.
    points:
      - each: 1
        of:
          - {text: 'The objective is the sum of each unit profit times its quantity.', terms: [objective | P = | Z =]}
          - {text: 'Each machine gives one constraint on its hours.', terms: [subject to | constraint]}
          - {text: No quantity may be negative., terms: [non-negative | non-negativity | >= 0 | ≥ 0]}
    answer: |
      Let $x$, $y$ and $z$ be the units of X, Y and Z made in a month. The objective is to maximise $P = {{ profits[0]|num }}x + {{ profits[1]|num }}y + {{ profits[2]|num }}z$, with $x$, $y$ and $z$ non-negative, subject to

      $$\begin{aligned} {% if hours[0] > 1 %}{{ hours[0] }}{% endif %}x + {% if hours[1] > 1 %}{{ hours[1] }}{% endif %}y + {% if hours[2] > 1 %}{{ hours[2] }}{% endif %}z &\le {{ limits[0] }} \\ {% if hours[3] > 1 %}{{ hours[3] }}{% endif %}x + {% if hours[4] > 1 %}{{ hours[4] }}{% endif %}y + {% if hours[5] > 1 %}{{ hours[5] }}{% endif %}z &\le {{ limits[1] }} \\ {% if hours[6] > 1 %}{{ hours[6] }}{% endif %}x + {% if hours[7] > 1 %}{{ hours[7] }}{% endif %}y + {% if hours[8] > 1 %}{{ hours[8] }}{% endif %}z &\le {{ limits[2] }} \end{aligned}$$
  - prompt: Solve it by the simplex method, bringing in the most profitable product first. State the profit after each iteration, the optimal mix and the machine-hours left unused.
    asks: [first_profit, quantities, best_profit, idle_hours]
  - prompt: What is the highest shadow price of a machine-hour? Above what unit profit would the product left out of the mix be worth making?
    asks: [top_price, entry_profit]
solution: |
  --- first_profit
  Add the slack variables $s_1$, $s_2$ and $s_3$, the idle hours of the three machines, to turn the constraints into equations.
  Each row of the first tableau is one of these equations, and the last row holds $Z_j - C_j$, which starts as the negative of each unit profit.
  {% for table in tableaux %}
  | Basis | $x$ | $y$ | $z$ | $s_1$ | $s_2$ | $s_3$ | Value |
  |---|---|---|---|---|---|---|---|{% for row in table %}
  | ${{ row[0] }}$ | {{ row[1] }} | {{ row[2] }} | {{ row[3] }} | {{ row[4] }} | {{ row[5] }} | {{ row[6] }} | {{ row[7] }} |{% endfor %}

  {% if not loop.last %}The most negative entry in the last row brings in ${{ entering[loop.index0] }}$. The minimum ratio of a value to a
  positive entry of that column is {{ least_ratios[loop.index0] }}, so ${{ leaving[loop.index0] }}$ leaves. Divide the pivot row by the pivot entry, and subtract multiples of it from the other rows to make the rest of that column zero. This gives the next tableau{% if loop.first %}, with a profit of {{ first_profit }}{% endif %}.
  {% endif %}{% endfor %}
  No entry in the last row is now negative, so the mix is optimal: $x = {{ quantities[0] }}$, $y = {{ quantities[1] }}$ and
  $z = {{ quantities[2] }}$, for a profit of {{ best_profit }}. The slack that is still in the basis shows {{ idle_hours }} unused hours.
  ---
  In the last row of the final tableau, the entries under the slack variables are the shadow prices of an hour on the three machines: {{ shadow_prices }}. The highest is {{ top_price }}.

  The entry under ${{ unmade_name }}$ shows that each unit of that product would lower the profit by {{ shortfall }}. It is worth making once its
  own profit exceeds ${{ unmade_profit|num }} + {{ shortfall|num }} = {{ entry_profit }}$.
examples:
  - source: The optimum, its slacks and its dual values from scipy's linprog.
    givens: {profits: [110, 130, 90], hours: [2, 1, 3, 1, 3, 1, 2, 1, 1], limits: [80, 90, 120]}
    answers: {first_profit: 3900.0, quantities: [30, 20, 0], best_profit: 5900, idle_hours: 40, top_price: 40, entry_profit: 150}

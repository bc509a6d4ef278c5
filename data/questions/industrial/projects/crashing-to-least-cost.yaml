title: Crashing a project to its least total cost
exams: [ese, rpsc]
difficulty: hard
level: multi-step
forms: [long]
givens:
  spare_times: {from: 0, to: 4, step: 1, unit: day, length: 7, exact: true}
  base_times: {of: [[4, 15, 5, 4, 4, 5, 4], [5, 17, 6, 7, 5, 4, 3], [4, 16, 4, 6, 7, 5, 5]], unit: day, exact: true}
  days_saved: {of: [1, 2, 2, 3], length: 7, exact: true}
  daily_extras: {from: 400, to: 2400, step: 100, unit: rupees, length: 7, distinct: true, exact: true}
  normal_times: {formula: base_times + spare_times, unit: day, exact: true}
  crash_times: {formula: normal_times - days_saved * (1 day), unit: day, exact: true}
  normal_costs: {from: 8000, to: 20000, step: 1000, unit: rupees, length: 7, exact: true}
  crash_costs: {formula: normal_costs + days_saved * daily_extras, unit: rupees, exact: true}
  overhead: {from: 1500, to: 2800, step: 100, unit: rupees/day, exact: true}
solver: industrial.crashing.crash_by_days
let:
  crashed_upper: crash_times[0] + crash_times[2] + crash_times[4] + crash_times[6]
  crashed_middle: crash_times[0] + crash_times[3] + crash_times[5] + crash_times[6]
  crashed_lower: crash_times[1] + crash_times[6]
require:
  - min(crash_times) > 1.5 day
  - 5 <= len(cuts) <= 8
  - normal_duration - best_duration > 2.5 day
  - best_duration - shortest_duration > 0.5 day
  - 0.5 day < normal_duration - sorted(path_lengths)[1] < 2.5 day
figure: industrial.crashing.network
text: |
  The table gives the normal and crash times and direct costs of the activities in the network shown. An activity can be
  shortened by whole days down to its crash time, and its direct cost rises linearly as it is shortened. The indirect
  cost is ₹{{ overhead|num }} for each day that the project lasts. The total cost is the sum of the direct and indirect costs.

  | Activity | A | B | C | D | E | F | G |
  |---|---|---|---|---|---|---|---|
  | Normal time (days) |{% for x in normal_times %} {{ x|num }} |{% endfor %}
  | Crash time (days) |{% for x in crash_times %} {{ x|num }} |{% endfor %}
  | Normal cost (₹) |{% for x in normal_costs %} {{ x|num }} |{% endfor %}
  | Crash cost (₹) |{% for x in crash_costs %} {{ x|num }} |{% endfor %}
ask:
  normal_duration: {prompt: The duration of the project at normal times, unit: day, tolerance: exact, marks: 3}
  normal_total:
    prompt: The total cost at normal times
    unit: rupees
    tolerance: exact
    follows: sum(normal_costs) + overhead * normal_duration
  best_duration: {prompt: The duration at which the total cost is a minimum, unit: day, tolerance: exact, marks: 5}
  least_total:
    prompt: The minimum total cost
    unit: rupees
    tolerance: exact
    marks: 4
    follows: normal_total - overhead * (normal_duration - best_duration) + cumsum(step_costs)[index(durations, best_duration)]
    slips:
      - {value: best_direct, why: The indirect cost was left out.}
      - {value: normal_direct + overhead * best_duration, why: The extra direct cost of crashing was left out.}
      - {value: best_direct + overhead * normal_duration, why: The indirect cost falls with each day saved.}
      - {value: shortest_total, why: Crashing should stop once a day costs more than the indirect cost that it saves.}
  shortest_duration: {prompt: The shortest possible duration of the project, unit: day, tolerance: exact}
  shortest_total:
    prompt: The lowest total cost at which that shortest duration can be achieved
    unit: rupees
    tolerance: exact
    marks: 4
    follows: normal_total - overhead * (normal_duration - shortest_duration) + cumsum(step_costs)[index(durations, shortest_duration)]
    slips:
      - {value: sum(crash_costs) + overhead * shortest_duration, why: Not every activity need be crashed to reach the shortest duration.}
parts:
  - {prompt: Calculate the normal duration of the project and its total cost., asks: [normal_duration, normal_total]}
  - {prompt: Determine the optimum duration and the minimum total cost., asks: [best_duration, least_total]}
  - {prompt: 'What is the shortest possible duration, and the lowest total cost at which it can be achieved?', asks: [shortest_duration, shortest_total]}
solution: |
  The paths A–C–E–G, A–D–F–G and B–G take {{ path_lengths|num }} days, so the normal duration is {{ normal_duration|num }} days.
  The normal direct costs add up to {{ normal_direct }}. Adding the indirect cost, the total cost is

  $${{ normal_direct|num }} + {{ overhead|num }} \times {{ normal_duration|num }} = {{ normal_total }}$$
  ---
  The cost slope of an activity is (crash cost − normal cost)/(normal time − crash time). For A it is $({{ crash_costs[0]|num }} - {{ normal_costs[0]|num }})/({{ normal_times[0]|num }} - {{ crash_times[0]|num }}) = {{ cost_slopes[0]|num }}$ rupees per day.

  | Activity | A | B | C | D | E | F | G |
  |---|---|---|---|---|---|---|---|
  | Slope (₹ per day) |{% for x in cost_slopes %} {{ x|num }} |{% endfor %}

  Shorten the project one day at a time, by crashing the cheapest set of activities that shortens every critical path and is not yet at its
  crash time. Each day adds their slopes to the total cost, and saves ₹{{ overhead|num }} of indirect cost.

  | Shorten | Extra cost (₹) | The three paths (days) | Duration (days) | Total cost (₹) |
  |---|---|---|---|---|{% for x in cuts %}
  | {{ x }} | {{ step_costs[loop.index0]|num }} | {{ step_paths[loop.index0] }} | {{ durations[loop.index0]|num }} | {{ totals[loop.index0]|num('rupees', 6) }} |{% endfor %}

  The total cost is a minimum, {{ least_total }}, at {{ best_duration|num }} days; each further day costs more than it saves.
  ---
  With every activity at its crash time, the paths A–C–E–G, A–D–F–G and B–G take {{ crashed_upper|num('day') }}, {{ crashed_middle|num('day') }} and {{ crashed_lower|num('day') }} days.
  The project can be no shorter than the longest of these, {{ shortest_duration|num }} days. From the last row of the table, it then costs {{ shortest_total }}.
examples:
  - source: Linear programmes in the activity and event times, solved by scipy's linprog.
    tolerance: 0.001 %
    givens: {normal_times: [6, 18, 7, 6, 6, 6, 5], crash_times: [4, 15, 5, 5, 4, 3, 4], normal_costs: [9000, 15000, 12000, 8000, 10000, 11000, 14000], crash_costs: [11400, 17400, 13000, 8700, 12800, 13700, 16200], overhead: 2100}
    answers: {normal_duration: 24 day, normal_total: 129400, best_duration: 20 day, least_total: 127500, shortest_duration: 19 day, shortest_total: 127600}

title: Assignment of four jobs by the Hungarian method
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  times: {from: 10, to: 32, step: 1, unit: min, length: 16, exact: true}
solver: industrial.assignment.hungarian
require: [least_total > sum(row_minima), greedy_total > least_total]
text: |
  Four jobs are to be assigned to four machines, one job to each machine. The table shows the time in minutes that
  each job would take on each machine.

  | | M1 | M2 | M3 | M4 |
  |---|---|---|---|---|
  | J1 |{% for x in times[0:4] %} {{ x|num }} |{% endfor %}
  | J2 |{% for x in times[4:8] %} {{ x|num }} |{% endfor %}
  | J3 |{% for x in times[8:12] %} {{ x|num }} |{% endfor %}
  | J4 |{% for x in times[12:16] %} {{ x|num }} |{% endfor %}
ask:
  least_total:
    prompt: The minimum total machining time
    unit: min
    tolerance: exact
    slips:
      - {value: sum(row_minima), why: 'Giving every job its quickest machine puts two jobs on one machine.'}
      - {value: greedy_total, why: 'Letting each job in turn take the quickest free machine does not give the least total.'}
      - {value: sum(row_minima) + sum(column_minima), why: 'This is the sum of the row and column minima. It is only a lower bound, because the zeros do not yet allow a complete assignment.'}
      - {value: greatest_total, why: 'This is the maximum total time over all assignments, not the minimum.'}
solution: |
  By the Hungarian method, subtract from each row its minimum entry ({{ row_minima|num }}), and then from each column
  its minimum entry ({{ column_minima|num }}):

  | | M1 | M2 | M3 | M4 |
  |---|---|---|---|---|
  {% for row in reduced %}| J{{ loop.index }} |{% for x in row %} {{ x|num }} |{% endfor %}
  {% endfor %}
  {% if least_uncovered > 0 %}Fewer than four lines cover all the zeros: {{ lines }}. Subtract the minimum uncovered entry,
  {{ least_uncovered|num }}, from every uncovered entry, and add it wherever two lines cross:

  | | M1 | M2 | M3 | M4 |
  |---|---|---|---|---|
  {% for row in final %}| J{{ loop.index }} |{% for x in row %} {{ x|num }} |{% endfor %}
  {% endfor %}
  {% endif %}Four zeros can now be chosen, one in each row and column:
  {% for m in machines %}J{{ loop.index }} on M{{ m }}{% if not loop.last %}, {% endif %}{% endfor %}. From the original table,

  $$T = {{ chosen[0]|num }} + {{ chosen[1]|num }} + {{ chosen[2]|num }} + {{ chosen[3]|num }} = {{ least_total }}$$
examples:
  - source: scipy.optimize.linear_sum_assignment, for a table that needs no revision.
    givens: {times: [19, 12, 17, 18, 16, 14, 13, 17, 15, 18, 11, 18, 17, 16, 19, 14]}
    answers: {least_total: 53 min}
  - source: scipy.optimize.linear_sum_assignment, for a table that needs one revision.
    givens: {times: [18, 26, 17, 11, 13, 28, 14, 26, 38, 19, 18, 15, 19, 26, 24, 10]}
    answers: {least_total: 59 min}

title: Line balance by ranked positional weights
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  times: {from: 15, to: 55, step: 5, length: 6, unit: s, exact: true}
  output:
    of: [360, 400, 450, 480]
    exact: true
  cycle: {formula: 28800 s / output, unit: s, exact: true}
solver: industrial.line_balancing.six_tasks
let:
  work: {formula: sum(times), unit: s}
  fewest: ceil(work / cycle - 0.000001)
  efficiency: {formula: work / (stations * cycle), unit: '%'}
require: ['weights[1] != weights[2]', 'weights[3] != weights[4]', 'weights[1] != weights[4]', 'weights[2] != weights[3]', stations >
    fewest]
figure: industrial.precedence.assembly_tasks
unprinted: [cycle]
text: |
  A line must assemble {{ output }} units in a shift of 8 hours, and its cycle time is set for exactly this output. The precedence diagram shows the tasks and their times. The line is balanced by the ranked positional weight method, a new station being opened only when no eligible task fits in the current one.
ask:
  fewest:
    prompt: The theoretical minimum number of stations
    tolerance: exact
  efficiency:
    prompt: The efficiency of the resulting line
    unit: '%'
    decimals: 1
    within: [0, 100]
    slips:
      - value: work / (fewest * cycle)
        why: 'This uses the theoretical minimum number of stations, into which the method cannot fit the tasks.'
      - value: 1 - efficiency
        why: That is the balance delay.
      - value: work / (6 * cycle)
        why: That gives each task a station of its own.
      - value: work / ((stations + 1) * cycle)
        why: One station too many was opened.
      - value: work / (stations * max(times))
        why: The cycle time comes from the demand, not from the longest task.
parts: [Determine the theoretical minimum number of stations. Balance the line and calculate its efficiency.]
solution: |
  The cycle time is the available time divided by the output, $T_c = 8 \times 3600/{{ output }} = {{ cycle }}$. The work content is $\sum t = {% for x in times %}{{ x|num }}{% if not loop.last %} + {% endif %}{% endfor %} = {{ work }}$.
  ---
  The theoretical minimum number of stations is $\sum t/T_c = {{ work|num }}/{{ cycle|num }}$ rounded up, which is {{ fewest }}.
  ---
  The positional weight of a task is its own time plus the times of all the tasks that follow it.

  | Task | A | B | C | D | E | F |
  |---|---|---|---|---|---|---|
  | Tasks added | All | B, D, F | C, E, F | D, F | E, F | F |
  | Weight (s) |{% for x in weights %} {{ x|num }} |{% endfor %}

  Each station repeatedly takes the task of highest weight whose predecessors are assigned and which fits in the remaining cycle time. This gives the $n = {{ stations }}$ stations {{ grouping }}, whose times are {{ station_times }}. The line efficiency is

  $$\eta = \frac{\sum t}{nT_c} = \frac{ {{ work|num }} }{ {{ stations }} \times {{ cycle|num }} } = {{ efficiency }}$$
examples:
  - source: 'Worked station by station: the ranking A, B, C, E, D, F gives the stations A, B, (C, D), E and F.'
    givens:
      times: [40 s, 50 s, 30 s, 20 s, 35 s, 30 s]
      output: 480
      cycle: 60 s
    answers: {fewest: 4, efficiency: 68.3333 %}

title: Least makespan on two machines by Johnson's rule
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  times: {from: 2, to: 14, step: 1, unit: h, length: 10, distinct: true, exact: true}
  first: {formula: 'times[0:5]', unit: h, exact: true}
  second: {formula: 'times[5:10]', unit: h, exact: true}
solver: industrial.scheduling.johnson
require: [makespan_as_listed > makespan]
text: |
  Five jobs, all ready at time zero, must each be turned on machine M1 and then ground on machine M2.
  A machine takes one job at a time, without interruption. The jobs are sequenced so that the last is
  finished as early as possible, and no operation is delayed needlessly.

  | Job | A | B | C | D | E |
  |---|---|---|---|---|---|
  | Time on M1 (h) |{% for x in first %} {{ x|num }} |{% endfor %}
  | Time on M2 (h) |{% for x in second %} {{ x|num }} |{% endfor %}
ask:
  makespan:
    prompt: The minimum makespan
    unit: h
    tolerance: exact
    marks: 6
    options_between: ['0.75 * makespan', '1.3 * makespan']
    slips:
      - {value: makespan_as_listed, why: 'That is the makespan of the order A to E, which is not the best.'}
      - {value: makespan_reversed, why: 'The rule was reversed: a short time on M1 puts a job early, and a short time on M2 puts it late.'}
      - {value: 'max(sum(first), sum(second))', why: 'That is the load of the busier machine; M2 waits at the start and M1 is done before the end.'}
      - {value: sum(first) + max(second), why: 'This adds the longest time on M2 to the total time on M1, but that job need not come last.'}
      - value: 'sum(first) + min(second)'
        why: 'That is only a lower bound, reached if the last job has the shortest time on M2 and does not wait for it.'
      - value: 'min(first) + sum(second)'
        why: 'That is only a lower bound, reached if M2 starts at the earliest moment and never waits again.'
  idle:
    prompt: The total idle time of M2 between time zero and the end of the last job
    unit: h
    tolerance: exact
    follows: makespan - sum(second)
parts:
  - {prompt: 'Determine the optimal sequence, the minimum makespan, and the idle time of M2 from time zero to the end of the last job.', asks: [makespan, idle]}
  - prompt: Draw the Gantt chart of the schedule.
    points: [{sketch: true, each: 1, of: ['The jobs follow one another on M1 without gaps, in the optimal order.', No job starts on M2 before it has left M1 and M2 is free.]}]
    answer: The figure shows each job as a bar, from its start to its finish on each machine.
solution: |
  By Johnson's rule, find the shortest time among the jobs not yet placed. If it is on M1, that job takes the
  first free position in the sequence; if on M2, the last free position. This gives the order below. M1 works without gaps. A job starts on M2 at the later of
  the time at which it leaves M1 and the time at which the previous job leaves M2.

  | Job |{% for x in sequence %} {{ x }} |{% endfor %}
  |---|---|---|---|---|---|
  | Leaves M1 (h) |{% for x in first_out %} {{ x|num }} |{% endfor %}
  | Starts on M2 (h) |{% for x in second_in %} {{ x|num }} |{% endfor %}
  | Leaves M2 (h) |{% for x in second_out %} {{ x|num }} |{% endfor %}

  The makespan is the time at which the last job leaves M2, {{ makespan }}.
  ---
  M2 works for {{ second_load }}, so it is idle for
  ${{ makespan|num }} - {{ second_load|num }} = {{ idle }}$.
solution_figure: industrial.scheduling.two_machines
examples:
  - source: A search of all 120 sequences, each timed as the longest path through its operations.
    givens: {first: [5 h, 2 h, 9 h, 3 h, 10 h], second: [4 h, 6 h, 7 h, 8 h, 12 h]}
    answers: {makespan: 39 h, idle: 2 h}

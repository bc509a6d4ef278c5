title: Flow time and tardiness on one machine
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  times: {from: 2, to: 12, step: 1, unit: day, length: 5, distinct: true, exact: true}
  due_dates: {from: 8, to: 32, step: 1, unit: day, length: 5, distinct: true, exact: true}
solver: industrial.scheduling.one_machine
require:
  - min(due_dates - times) >= 0 day
  - total_tardiness > 3 day
  - spt_sequence != edd_sequence
  - min(edd_finishes - edd_due) < 0 day
  # The total lateness is a wrong option, and nobody would pick a negative tardiness.
  - sum(edd_finishes - edd_due) > 0 day
text: |
  Five jobs are waiting at a boring machine at time zero. They are run one after another with no gaps. [[total_tardiness: Due dates are counted from time zero.]]

  | Job | A | B | C | D | E |
  |---|---|---|---|---|---|
  | Processing time (days) |{% for x in times %} {{ x|num }} |{% endfor %}
  {% if asked(total_tardiness) %}| Due date (days) |{% for x in due_dates %} {{ x|num }} |{% endfor %}{% endif %}
ask:
  mean_flow:
    prompt: The mean flow time under the shortest processing time (SPT) rule
    unit: day
    decimals: 1
    tolerance: 0.1
    slips:
      - {value: mean(times), why: 'This is the mean processing time, but the flow time also includes the wait for the machine.'}
      - {value: mean_flow - mean(times), why: 'That is the mean wait; the flow time runs until the job is finished.'}
      - {value: mean(cumsum(times)), why: 'The jobs were run in the order listed, not shortest first.'}
      - {value: 6 * mean(times) - mean_flow, why: 'The jobs were run longest first.'}
      - {value: sum(times), why: 'That is the makespan, the flow time of the last job alone.'}
      - {value: sum(times) / 2, why: 'That is half the makespan, not the mean of the completion times.'}
  total_tardiness:
    prompt: The total tardiness under the earliest due date (EDD) rule
    unit: day
    tolerance: exact
    slips:
      - {value: spt_tardiness, why: 'The jobs were ordered by processing time, not by due date.'}
      - {value: max(edd_delays), why: 'That is the maximum tardiness of one job, not the total.'}
      - {value: sum(edd_finishes - edd_due), why: 'That is the total lateness; an early job has zero tardiness and offsets nothing.'}
      - {value: sum(abs(edd_finishes - edd_due)), why: 'The earliness of the early jobs was added in, but their tardiness is zero.'}
parts:
  - {prompt: Calculate the mean flow time under the shortest processing time (SPT) rule., asks: [mean_flow]}
  - {prompt: Determine the total tardiness under the earliest due date (EDD) rule., asks: [total_tardiness]}
solution: |
  SPT runs the shortest job first, in the order {{ spt_sequence }}. The flow time of a job is its completion time, which is the running total of the processing times in this order: {{ spt_finishes|num }} days. The mean flow time is

  $$\bar F = \frac{ {% for x in spt_finishes %}{{ x|num }}{% if not loop.last %} + {% endif %}{% endfor %} }{5} = {{ mean_flow }}$$
  ---
  EDD runs the jobs in order of due date. Tardiness is completion time less due date, or zero if the job is not late.

  | Job |{% for x in edd_sequence %} {{ x }} |{% endfor %}
  |---|---|---|---|---|---|
  | Completion (days) |{% for x in edd_finishes %} {{ x|num }} |{% endfor %}
  | Due date (days) |{% for x in edd_due %} {{ x|num }} |{% endfor %}
  | Tardiness (days) |{% for x in edd_delays %} {{ x|num }} |{% endfor %}

  The total tardiness is ${% for x in edd_delays %}{{ x|num }}{% if not loop.last %} + {% endif %}{% endfor %} = {{ total_tardiness }}$.
examples:
  - source: The least mean flow time over all 120 sequences. The order B A D C E leaves C 1 day late and E 5.
    givens: {times: [6 day, 2 day, 8 day, 3 day, 9 day], due_dates: [8 day, 6 day, 18 day, 15 day, 23 day]}
    answers: {mean_flow: 13 day, total_tardiness: 6 day}

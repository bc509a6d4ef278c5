title: Makespan of a batch moved one piece at a time
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  times: {from: 2, to: 9, step: 1, length: 3, distinct: true, unit: min, exact: true}
  count: {from: 10, to: 40, step: 5, exact: true}
let:
  slowest: {formula: max(times), unit: min}
  span: {formula: sum(times) + (count - 1) * slowest, unit: min}
text: |
  Each of {{ count }} identical parts is processed on three machines in series, for {{ times }} respectively. A part moves on as soon as it is finished, and may wait between machines. Neglect set-up and transfer times.
ask:
  span:
    prompt: The minimum time to finish all the parts
    unit: min
    tolerance: exact
    slips:
      - value: count * sum(times)
        why: 'This starts each part only after the previous one has left the line, but the machines work on different parts at the same time.'
      - value: count * slowest
        why: This is only the busy time of the slowest machine; the time of one part on the other two machines must be added.
      - value: span + slowest
        why: The first part's time on the slowest machine was counted twice.
      - value: sum(times) + (count - 1) * min(times)
        why: The slowest machine sets the pace, not the fastest.
solution: |
  The first part passes through all three machines without waiting. The slowest machine is the bottleneck, so each of the remaining parts is completed one bottleneck time after the previous one. For $n$ parts with the machine times $t_i$,

  $$T = \sum t_i + (n - 1)\,t_{\max} = {{ times[0]|num }} + {{ times[1]|num }} + {{ times[2]|num }} + ({{ count }} - 1) \times {{ slowest|num }} = {{ span }}$$
examples:
  - source: The flow simulated part by part.
    givens:
      times: [3 min, 7 min, 4 min]
      count: 10
    answers: {span: 77 min}

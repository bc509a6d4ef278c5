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
  Each of {{ count }} identical parts visits three machines in turn, taking {{ times }}. A part moves on as soon as it is finished, and may wait between machines. Neglect set-up and transfer times.
ask:
  span:
    prompt: The minimum time to finish all the parts
    unit: min
    tolerance: exact
    slips:
      - value: count * sum(times)
        why: The machines work on different parts at the same time.
      - value: count * slowest
        why: The line must also fill and empty.
      - value: span + slowest
        why: The first part's time on the slowest machine was counted twice.
      - value: sum(times) + (count - 1) * min(times)
        why: The slowest machine sets the pace, not the fastest.
solution: |
  The first part passes through without waiting. After it, parts leave at the pace of the slowest machine, so the time is ${{ times[0]|num }} + {{ times[1]|num }} + {{ times[2]|num }} + ({{ count }} - 1) \times {{ slowest|num }} = {{ span }}$.
examples:
  - source: The flow simulated part by part.
    givens:
      times: [3 min, 7 min, 4 min]
      count: 10
    answers: {span: 77 min}

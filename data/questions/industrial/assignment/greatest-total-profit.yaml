title: Assignment for the greatest profit
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: small-assignment
givens:
  p: {from: 10, to: 30, step: 1, length: 3, distinct: true, exact: true}
  q: {from: 10, to: 30, step: 1, length: 3, distinct: true, exact: true}
  r: {from: 10, to: 30, step: 1, length: 3, distinct: true, exact: true}
let:
  totals: '[p[0] + q[1] + r[2], p[0] + q[2] + r[1], p[1] + q[0] + r[2], p[1] + q[2] + r[0], p[2] + q[0] + r[1], p[2] + q[1] + r[0]]'
  best: max(totals)
  greedy: max(p) + max(q) + max(r)
require: [greedy > best, 'sorted(totals)[4] < best']
text: |
  Three jobs are to be assigned to three workers, one job to each. The table gives the profits in thousands of rupees.

  | Worker | Job 1 | Job 2 | Job 3 |
  |---|---|---|---|
  | P | {{ p[0] }} | {{ p[1] }} | {{ p[2] }} |
  | Q | {{ q[0] }} | {{ q[1] }} | {{ q[2] }} |
  | R | {{ r[0] }} | {{ r[1] }} | {{ r[2] }} |
ask:
  best:
    prompt: The maximum total profit, in thousands of rupees,
    tolerance: exact
    slips:
      - value: greedy
        why: Each worker's best job was taken, but two workers cannot share a job.
      - value: min(totals)
        why: That is the minimum; profits must be turned into losses before minimising.
      - value: sorted(totals)[4]
        why: This is the second highest of the six totals.
      - value: totals[0]
        why: 'This assigns jobs 1, 2 and 3 to P, Q and R in order, without comparing the other assignments.'
      - value: max(p[0], q[0], r[0]) + max(p[1], q[1], r[1]) + max(p[2], q[2], r[2])
        why: Each job's best worker was taken, but no worker can do two jobs.
solution: |
  Three jobs can be assigned to three workers in $3! = 6$ ways, so all the totals can be compared directly.

  | Jobs of P, Q, R | Total profit (thousands of rupees) |
  |---|---|
  | 1, 2, 3 | {{ p[0] }} + {{ q[1] }} + {{ r[2] }} = {{ totals[0] }} |
  | 1, 3, 2 | {{ p[0] }} + {{ q[2] }} + {{ r[1] }} = {{ totals[1] }} |
  | 2, 1, 3 | {{ p[1] }} + {{ q[0] }} + {{ r[2] }} = {{ totals[2] }} |
  | 2, 3, 1 | {{ p[1] }} + {{ q[2] }} + {{ r[0] }} = {{ totals[3] }} |
  | 3, 1, 2 | {{ p[2] }} + {{ q[0] }} + {{ r[1] }} = {{ totals[4] }} |
  | 3, 2, 1 | {{ p[2] }} + {{ q[1] }} + {{ r[0] }} = {{ totals[5] }} |

  The maximum of these totals is {{ best }}.
examples:
  - source: From scipy.optimize.linear_sum_assignment.
    givens:
      p: [12, 20, 25]
      q: [14, 27, 22]
      r: [18, 16, 29]
    answers: {best: 70}

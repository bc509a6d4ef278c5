title: Assignment with more jobs than machines
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  p: {from: 10, to: 30, step: 1, length: 3, distinct: true, exact: true}
  q: {from: 10, to: 30, step: 1, length: 3, distinct: true, exact: true}
let:
  totals: '[p[0] + q[1], p[0] + q[2], p[1] + q[0], p[1] + q[2], p[2] + q[0], p[2] + q[1]]'
  best: min(totals)
require: [min(p) + min(q) < best, 'sorted(totals)[1] > best']
text: |
  Two of three jobs are to be assigned to machines P and Q, one job to each machine; the third job is left undone. Jobs 1, 2 and 3 take {{ p }} hours respectively on P, and {{ q }} hours respectively on Q.
ask:
  best:
    prompt: The minimum total time, in hours,
    tolerance: exact
    slips:
      - value: min(p) + min(q)
        why: 'The shortest time on each machine was taken, but both belong to the same job.'
      - value: sorted(totals)[1]
        why: This is the second lowest total among the feasible assignments.
      - value: min(p[0], q[0]) + min(p[1], q[1]) + min(p[2], q[2])
        why: 'The shorter times of all three jobs were added, but only two jobs are done.'
      - value: max(totals)
        why: 'This is the maximum total time, not the minimum.'
solution: |
  P can take any of the three jobs and Q either of the other two, so there are six assignments to compare.

  | Jobs of P, Q | Total time (hours) |
  |---|---|
  | 1, 2 | {{ p[0] }} + {{ q[1] }} = {{ totals[0] }} |
  | 1, 3 | {{ p[0] }} + {{ q[2] }} = {{ totals[1] }} |
  | 2, 1 | {{ p[1] }} + {{ q[0] }} = {{ totals[2] }} |
  | 2, 3 | {{ p[1] }} + {{ q[2] }} = {{ totals[3] }} |
  | 3, 1 | {{ p[2] }} + {{ q[0] }} = {{ totals[4] }} |
  | 3, 2 | {{ p[2] }} + {{ q[1] }} = {{ totals[5] }} |

  The minimum total time is {{ best }} hours.
examples:
  - source: From scipy.optimize.linear_sum_assignment.
    givens:
      p: [12, 20, 25]
      q: [14, 27, 22]
    answers: {best: 34}

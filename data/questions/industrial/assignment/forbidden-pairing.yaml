title: Assignment with a forbidden pairing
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
  allowed: totals[2:6]
  best: min(allowed)
require: [min(totals) < best, 'sorted(allowed)[1] > best']
spare: [p]
text: |
  Three jobs are to be assigned to three workers, one job to each. The table gives the times in hours. Owing to a safety rule, job 1 cannot be assigned to P.

  | Worker | Job 1 | Job 2 | Job 3 |
  |---|---|---|---|
  | P | {{ p[0] }} | {{ p[1] }} | {{ p[2] }} |
  | Q | {{ q[0] }} | {{ q[1] }} | {{ q[2] }} |
  | R | {{ r[0] }} | {{ r[1] }} | {{ r[2] }} |
ask:
  best:
    prompt: The minimum total time, in hours,
    tolerance: exact
    slips:
      - value: min(totals)
        why: This is the optimum without the restriction; it assigns job 1 to P.
      - value: min(totals) - p[0]
        why: 'The prohibited cell was given zero time. It must be given a very large time, so that it is never chosen.'
      - value: sorted(allowed)[1]
        why: This is the second lowest total among the feasible assignments.
      - value: max(allowed)
        why: 'This is the maximum total among the feasible assignments, not the minimum.'
solution: |
  P must take job 2 or job 3. In each case Q and R can share the other two jobs in two ways, so only four assignments are feasible.

  | Jobs of P, Q, R | Total time (hours) |
  |---|---|
  | 2, 1, 3 | {{ p[1] }} + {{ q[0] }} + {{ r[2] }} = {{ allowed[0] }} |
  | 2, 3, 1 | {{ p[1] }} + {{ q[2] }} + {{ r[0] }} = {{ allowed[1] }} |
  | 3, 1, 2 | {{ p[2] }} + {{ q[0] }} + {{ r[1] }} = {{ allowed[2] }} |
  | 3, 2, 1 | {{ p[2] }} + {{ q[1] }} + {{ r[0] }} = {{ allowed[3] }} |

  The minimum total time is {{ best }} hours.
examples:
  - source: From scipy.optimize.linear_sum_assignment, with a large cost in the barred cell.
    givens:
      p: [12, 20, 25]
      q: [14, 27, 22]
      r: [18, 16, 29]
    answers: {best: 55}

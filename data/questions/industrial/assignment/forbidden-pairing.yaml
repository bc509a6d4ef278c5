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
  Each worker is to do one job, and each job needs one worker. The table gives the times in hours. A new safety rule bars P from job 1.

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
        why: That gives job 1 to P.
      - value: min(totals) - p[0]
        why: A barred cell takes a very large cost, not zero.
      - value: sorted(allowed)[1]
        why: That assignment is allowed, but only second best.
      - value: max(allowed)
        why: That is the worst allowed assignment.
solution: |
  Four assignments keep P off job 1. Giving (P, Q, R) the jobs (2, 1, 3), (2, 3, 1), (3, 1, 2) and (3, 2, 1) takes {{ allowed }} hours. The least is {{ best }}.
examples:
  - source: From scipy.optimize.linear_sum_assignment, with a large cost in the barred cell.
    givens:
      p: [12, 20, 25]
      q: [14, 27, 22]
      r: [18, 16, 29]
    answers: {best: 55}

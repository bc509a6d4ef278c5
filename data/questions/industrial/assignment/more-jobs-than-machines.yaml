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
  Machines P and Q must each take a different one of three jobs; the third job is left undone at no cost. Jobs 1, 2 and 3 take {{ p }} hours on P, and {{ q }} hours on Q.
ask:
  best:
    prompt: The minimum total time, in hours,
    tolerance: exact
    slips:
      - value: min(p) + min(q)
        why: Both machines cannot take the same job.
      - value: sorted(totals)[1]
        why: That assignment is feasible, but only second best.
      - value: min(p[0], q[0]) + min(p[1], q[1]) + min(p[2], q[2])
        why: Only two of the jobs are done.
      - value: max(totals)
        why: That is the worst assignment.
solution: |
  A dummy machine of zero cost takes the job that is left. Giving (P, Q) the jobs (1, 2), (1, 3), (2, 1), (2, 3), (3, 1) and (3, 2) takes {{ totals }} hours. The least is {{ best }}.
examples:
  - source: From scipy.optimize.linear_sum_assignment.
    givens:
      p: [12, 20, 25]
      q: [14, 27, 22]
    answers: {best: 34}

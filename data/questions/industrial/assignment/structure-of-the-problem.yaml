title: Structure of the assignment problem
exams: [gate, ese]
difficulty: easy
level: direct
statements:
  about: an assignment problem with five workers and five jobs
  right:
    - text: It has 120 feasible assignments.
      why: 'The first worker can take any of 5 jobs, the next any of 4, and so on, which gives $5! = 120$ assignments.'
      tag: count
    - text: Its linear programme has 25 decision variables.
      why: 'There is one variable $x_{ij}$ for each pair of a worker and a job, and $5 \times 5 = 25$.'
      tag: size
    - text: As a transportation problem, its basic feasible solutions are degenerate.
      why: 'A basis has $m + n - 1 = 9$ variables, but an assignment makes only five of them positive.'
      tag: basis
    - text: A reduced matrix whose zeros need five lines to cover them holds an optimal assignment.
      why: 'The minimum number of covering lines equals the number of zeros that can be chosen in different rows and columns, so five such zeros exist.'
      tag: lines
    - text: It may have more than one optimal assignment.
      why: 'Different assignments can have the same minimum total, as when two workers have identical costs.'
      tag: ties
  wrong:
    - text: It has 25 feasible assignments.
      why: 'The matrix has 25 cells, but the jobs can be arranged among the workers in $5! = 120$ ways.'
      tag: count
    - text: Its linear programme has 10 decision variables.
      why: 'There are 10 constraints, one for each worker and each job, but $5 \times 5 = 25$ variables, one for each cell.'
      tag: size
    - text: A feasible assignment uses nine cells.
      why: 'An assignment uses five cells, one for each worker; nine is the number of basic variables.'
      tag: basis
    - text: A zero in every row and column always allows an assignment on zeros alone.
      why: 'Two rows may have their only zeros in the same column, and then both zeros cannot be chosen.'
      tag: lines
    - text: The cheapest cell is always in an optimal assignment.
      why: 'Choosing the cheapest cell removes its row and column, which may force much costlier cells on the other workers.'
      tag: ties

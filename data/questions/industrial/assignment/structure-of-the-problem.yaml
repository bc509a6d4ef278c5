title: Structure of the assignment problem
exams: [gate, ese]
difficulty: easy
level: direct
statements:
  about: an assignment problem with five workers and five jobs
  right:
    - text: It has 120 feasible assignments.
      why: There are 5! of them.
      tag: count
    - text: Its linear programme has 25 decision variables.
      why: There is one for each cell.
      tag: size
    - text: As a transportation problem, its basic feasible solutions are degenerate.
      why: Only five of nine basic variables are positive.
      tag: basis
    - text: A reduced matrix whose zeros need five lines to cover them holds an optimal assignment.
      why: It then has five independent zeros.
      tag: lines
    - text: It may have more than one optimal assignment.
      why: Totals can tie.
      tag: ties
  wrong:
    - text: It has 25 feasible assignments.
      why: There are 5! = 120.
      tag: count
    - text: Its linear programme has 10 decision variables.
      why: It has 10 constraints and 25 variables.
      tag: size
    - text: A feasible assignment uses nine cells.
      why: 'It uses five, one for each worker.'
      tag: basis
    - text: A zero in every row and column always allows an assignment on zeros alone.
      why: Fewer than five lines may cover those zeros.
      tag: lines
    - text: The cheapest cell is always in an optimal assignment.
      why: 'Taking it may force costly assignments elsewhere.'
      tag: ties
solution: |
  An assignment picks one cell in each row and each column of the cost matrix. It is a transportation problem in
  which every supply and demand is 1.

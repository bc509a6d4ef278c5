title: Basic solutions of a transportation problem
exams: [gate, ese]
difficulty: easy
level: direct
family: balanced-transportation
givens:
  sources: {of: [3, 4, 5, 6]}
  sinks: {of: [4, 5, 6, 7]}
let:
  basic: sources + sinks - 1
  both: sources + sinks
  short: sources + sinks - 2
  cells: sources * sinks
text: A balanced transportation problem, in which the cost is to be minimised, has $m = {{ sources }}$ sources and $n = {{ sinks }}$ destinations.
statements:
  about: this problem
  right:
    - {text: 'A non-degenerate basic feasible solution uses {{ basic }} routes.', why: 'Balance makes one of the $m + n$ constraints redundant, so there are $m + n - 1 = {{ basic }}$ positive allocations.', tag: count}
    - {text: 'A basic feasible solution that uses {{ short }} routes is degenerate.', why: 'A solution is degenerate when it has fewer than $m + n - 1 = {{ basic }}$ positive allocations.', tag: count}
    - {text: 'As a linear programme it has {{ cells }} decision variables.', why: 'There is one variable for each route, and $mn = {{ sources }} \times {{ sinks }} = {{ cells }}$.', tag: variables}
    - {text: The north-west corner rule makes no use of the unit costs., why: The rule starts at the top left cell and allocates by position in the table alone., tag: corner}
    - {text: The MODI ($u$–$v$) method tests a basic feasible solution for optimality., why: 'It finds $c_{ij} - u_i - v_j$ for each unused route, and the solution is optimal if none of these is negative.', tag: modi}
    - {text: The occupied cells of a basic feasible solution form no closed loop., why: 'Units could be shifted round a closed loop until one cell was empty, so its cells cannot all be basic.', tag: loop}
    - {text: Vogel's method gives a starting solution that may not be optimal., why: 'It is a heuristic, so its result must still be tested.', tag: vogel}
  wrong:
    - {text: 'A non-degenerate basic feasible solution uses {{ both }} routes.', why: 'Balance makes one of the $m + n$ constraints redundant, so it uses $m + n - 1 = {{ basic }}$ routes.', tag: count}
    - {text: 'A basic feasible solution that uses {{ basic }} routes is degenerate.', why: 'This is the full number, $m + n - 1 = {{ basic }}$; a degenerate solution uses fewer routes.', tag: count}
    - {text: 'As a linear programme it has {{ both }} decision variables.', why: 'This is the number of supply and demand constraints; there are $mn = {{ cells }}$ variables, one for each route.', tag: variables}
    - {text: The north-west corner rule starts with the cell of least unit cost., why: 'It starts at the top left, whatever the cost there.', tag: corner}
    - {text: A dummy source or destination must be added before it can be solved., why: 'A dummy is needed only when total supply and total demand differ, and here they are equal.', tag: dummy}
    - {text: The penalty of a row in Vogel's method is its highest cost less its lowest., why: 'The penalty is the difference between the two lowest costs, which is the loss from missing the cheapest route.', tag: vogel}
    - {text: 'A solution is optimal when $c_{ij} - u_i - v_j$ is negative in each unused cell.', why: A negative value marks a route that can lower the cost; none may be negative., tag: modi}

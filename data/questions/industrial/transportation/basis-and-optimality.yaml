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
text: A balanced transportation problem of least cost has {{ sources }} sources and {{ sinks }} destinations.
statements:
  about: this problem
  right:
    - {text: 'A non-degenerate basic feasible solution uses {{ basic }} routes.', why: It has $m + n - 1$ positive allocations., tag: count}
    - {text: 'A basic feasible solution that uses {{ short }} routes is degenerate.', why: It has fewer than $m + n - 1$ positive allocations., tag: count}
    - {text: 'As a linear programme it has {{ cells }} decision variables.', why: There is one for each of the $mn$ routes., tag: variables}
    - {text: The north-west corner rule makes no use of the unit costs., why: It allocates by position in the table., tag: corner}
    - {text: The MODI ($u$–$v$) method tests a basic feasible solution for optimality., why: It gives the reduced cost of each unused route., tag: modi}
    - {text: The occupied cells of a basic feasible solution form no closed loop., why: Cells on a loop would be linearly dependent., tag: loop}
    - {text: Vogel's method gives a starting solution that may not be optimal., why: 'It is a heuristic, so its result must still be tested.', tag: vogel}
  wrong:
    - {text: 'A non-degenerate basic feasible solution uses {{ both }} routes.', why: 'One constraint is redundant, so it uses $m + n - 1$.', tag: count}
    - {text: 'A basic feasible solution that uses {{ basic }} routes is degenerate.', why: That is the full number $m + n - 1$; a degenerate one uses fewer., tag: count}
    - {text: 'As a linear programme it has {{ both }} decision variables.', why: That is the number of supply and demand constraints; there are $mn$ variables., tag: variables}
    - {text: The north-west corner rule starts with the cell of least unit cost., why: 'It starts at the top left, whatever the cost there.', tag: corner}
    - {text: A dummy source or destination must be added before it can be solved., why: A dummy is needed when total supply and total demand differ., tag: dummy}
    - {text: The penalty of a row in Vogel's method is its highest cost less its lowest., why: It is the difference between the two lowest costs., tag: vogel}
    - {text: 'A solution is optimal when $c_{ij} - u_i - v_j$ is negative in each unused cell.', why: A negative value marks a route that can lower the cost; none may be negative., tag: modi}
solution: >
  With $m = {{ sources }}$ and $n = {{ sinks }}$ there are $mn = {{ cells }}$ variables and $m + n = {{ both }}$ constraints.
  Balance makes one constraint redundant, so a basis has $m + n - 1 = {{ basic }}$ cells. A starting rule gives a basic
  solution, which is optimal if no unused cell has a negative $c_{ij} - u_i - v_j$.

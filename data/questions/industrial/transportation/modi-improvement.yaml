title: One improvement of a transportation plan
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  p: {from: 3, to: 14, step: 1, length: 3, exact: true}
  q: {from: 3, to: 14, step: 1, length: 3, exact: true}
  loads: {from: 20, to: 70, step: 5, length: 4, distinct: true, exact: true}
let:
  u: q[1] - p[1]
  v: q[2] - u
  right_gain: p[2] - v
  left_gain: q[0] - u - p[0]
  best: min(right_gain, left_gain)
  moved: min(loads[1], loads[3]) if right_gain < left_gain else min(loads[0], loads[2])
  saving: -best * moved
require: [best < -1, 'max(right_gain, left_gain) > 0']
text: |
  The table gives unit transport costs in rupees, with the units now shipped in brackets.

  | From | To 1 | To 2 | To 3 |
  |---|---|---|---|
  | P | {{ p[0] }} ({{ loads[0] }}) | {{ p[1] }} ({{ loads[1] }}) | {{ p[2] }} |
  | Q | {{ q[0] }} | {{ q[1] }} ({{ loads[2] }}) | {{ q[2] }} ({{ loads[3] }}) |
ask:
  saving:
    prompt: The reduction in total cost from one iteration of the MODI method
    unit: rupees
    tolerance: exact
    slips:
      - value: -best
        why: That is the saving on one unit.
      - value: -best * (max(loads[1], loads[3]) if right_gain < left_gain else max(loads[0], loads[2]))
        why: 'The larger of the two allocations was shifted, which would make the other negative.'
      - value: max(right_gain, left_gain) * moved
        why: That uses the empty cell whose use would raise the cost.
      - value: (p[2] if right_gain < left_gain else q[0]) * moved
        why: The saving per unit is the net change round the loop, not the cost of the cell.
      - value: 2 * saving
        why: 'The saving was counted once for each of the two cells that lose units, but the net change per unit already includes both.'
solution: |
  In the MODI method, the row values $u_i$ and column values $v_j$ satisfy $u_i + v_j = c_{ij}$, the unit cost, in every occupied cell. Taking $u_P = 0$ gives $v_1 = {{ p[0] }}$ and $v_2 = {{ p[1] }}$. Then $u_Q = {{ q[1] }} - {{ p[1] }} = {{ u }}$ and $v_3 = {{ q[2] }} - {{ u }} = {{ v }}$.

  Sending one unit through an empty cell changes the total cost by $c_{ij} - u_i - v_j$:

  - Cell P3: ${{ p[2] }} - 0 - {{ v }} = {{ right_gain }}$
  - Cell Q1: ${{ q[0] }} - {{ u }} - {{ p[0] }} = {{ left_gain }}$

  The cell with the negative value enters the solution. Its closed loop adds units to {% if right_gain < left_gain %}P3 and Q2, and removes them from P2 and Q3{% else %}Q1 and P2, and removes them from P1 and Q2{% endif %}. The smaller of these two allocations, {{ moved }} units, is the maximum that can be shifted. The cost falls by ${{ best|abs }} \times {{ moved }} = {{ saving }}$.
examples:
  - source: The present cost less the optimum from scipy.optimize.linprog, which is one iteration away.
    givens:
      p: [4, 8, 5]
      q: [9, 6, 7]
      loads: [30, 40, 50, 25]
    answers: {saving: 100}

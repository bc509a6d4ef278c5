title: Least cost for two plants and two markets
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  p: {from: 3, to: 12, step: 1, length: 2, exact: true}
  q: {from: 3, to: 12, step: 1, length: 2, exact: true}
  first: {from: 30, to: 50, step: 10, exact: true}
  need: {from: 60, to: 80, step: 10, exact: true}
  second: {from: 90, to: 120, step: 10, exact: true}
let:
  other: first + second - need
  change: p[0] - p[1] - q[0] + q[1]
  without: p[1] * first + q[0] * need + q[1] * (second - need)
  full: p[0] * first + q[0] * (need - first) + q[1] * other
  best: min(without, full)
  rest: second - need
  top_up: need - first
require: [abs(change) > 1, other >= first]
text: |
  Plants P and Q supply markets 1 and 2. The table gives the unit transportation costs in rupees, with the supplies and demands in units.

  | | Market 1 | Market 2 | Supply |
  |---|---|---|---|
  | P | {{ p[0] }} | {{ p[1] }} | {{ first }} |
  | Q | {{ q[0] }} | {{ q[1] }} | {{ second }} |
  | Demand | {{ need }} | {{ other }} | |
ask:
  best:
    prompt: The minimum total cost
    unit: rupees
    tolerance: exact
    slips:
      - value: max(without, full)
        why: That is the other basic solution, which costs more.
      - value: (without + full) / 2
        why: Splitting the supply of P equally is not optimal.
      - value: min(p) * first + min(q) * second
        why: 'Each plant''s whole supply was sent by its cheaper route, which ignores the demands.'
      - value: min(p[0], q[0]) * need + min(p[1], q[1]) * other
        why: 'Each market''s whole demand was drawn from its cheaper plant, which ignores the supplies.'
      - value: max(p) * first + max(q) * second
        why: 'Each plant''s whole supply was sent by its costlier route, which is neither economical nor matched to the demands.'
solution: |
  Let P send $x$ units to market 1, where $0 \le x \le {{ first }}$. The supplies and demands then fix the other three shipments. The total cost is linear in $x$, so its minimum lies at one end of this range.

  | Case | P to 1 | P to 2 | Q to 1 | Q to 2 |
  |---|---|---|---|---|
  | $x = 0$ | 0 | {{ first }} | {{ need }} | {{ rest }} |
  | $x = {{ first }}$ | {{ first }} | 0 | {{ top_up }} | {{ other }} |

  For $x = 0$, the cost is ${{ first }} \times {{ p[1] }} + {{ need }} \times {{ q[0] }} + {{ rest }} \times {{ q[1] }} = {{ without }}$ rupees.

  For $x = {{ first }}$, it is ${{ first }} \times {{ p[0] }} + {{ top_up }} \times {{ q[0] }} + {{ other }} \times {{ q[1] }} = {{ full }}$ rupees.

  The minimum total cost is {{ best }}.
examples:
  - source: From scipy.optimize.linprog.
    givens:
      p: [4, 6]
      q: [5, 10]
      first: 40
      need: 70
      second: 100
    answers: {best: 890}

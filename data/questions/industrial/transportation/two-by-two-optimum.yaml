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
require: [abs(change) > 1, other >= first]
text: |
  Plants P and Q supply {{ first }} and {{ second }} units. Markets 1 and 2 need {{ need }} and {{ other }}. Sending a unit to these markets costs {{ p }} rupees from P, and {{ q }} rupees from Q.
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
        why: That ignores the markets' needs.
      - value: min(p[0], q[0]) * need + min(p[1], q[1]) * other
        why: That ignores the plants' capacities.
      - value: max(p) * first + max(q) * second
        why: That sends everything by the dearer routes.
solution: |
  The shipment from P to market 1 fixes all the others, and the cost is linear in it. So the optimum is at an end of its range. If P sends nothing there, the cost is {{ without }}; if it sends all {{ first }} units, the cost is {{ full }}. The lesser is {{ best }}.
examples:
  - source: From scipy.optimize.linprog.
    givens:
      p: [4, 6]
      q: [5, 10]
      first: 40
      need: 70
      second: 100
    answers: {best: 890}

title: Unit cost at which an unused route begins to pay
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  a: {from: 6, to: 20, step: 1, exact: true}
  b: {from: 3, to: 12, step: 1, exact: true}
  c: {from: 8, to: 20, step: 1, exact: true}
let:
  limit: a - b + c
require: [a > b, c > b]
text: |
  A non-degenerate optimal transportation plan uses the routes P–1, P–2 and Q–2, from sources P and Q to destinations 1 and 2. Their unit costs are ₹{{ a }}, ₹{{ b }} and ₹{{ c }} respectively. The route Q–1 is not used, and its unit cost is now to be reduced.
ask:
  limit:
    prompt: The unit cost of Q–1 below which the plan is no longer optimal
    unit: rupees
    tolerance: exact
    slips:
      - value: a + b + c
        why: 'All three costs were added, but the signs alternate round the loop.'
      - value: a + c
        why: The extra unit sent on P–2 was left out; its cost must be subtracted.
      - value: min(a, c)
        why: 'Q–1 was compared with only one neighbouring route, but the net change round the whole loop decides.'
      - value: abs(a + b - c)
        why: 'The signs of P–2 and Q–2 were interchanged; P–2 gains a unit, while P–1 and Q–2 each lose one.'
      - value: b
        why: 'This is the lowest cost among the three routes, but Q–1 need not be the cheapest to be worth using.'
solution: |
  To keep the supplies and demands unchanged, sending one unit on Q–1 needs one unit less on P–1, one more on P–2 and one less on Q–2. With unit costs $c$, the net change in cost round this loop is

  $$\Delta = c_{Q1} - c_{P1} + c_{P2} - c_{Q2}$$

  The plan ceases to be optimal when $\Delta$ is negative, that is when $c_{Q1}$ is below

  $$c_{P1} + c_{Q2} - c_{P2} = {{ a }} + {{ c }} - {{ b }} = {{ limit }}$$
examples:
  - source: The highest rate, in steps of 0.01, at which scipy's linprog gains by using the route, rounded up.
    givens: {a: 10, b: 4, c: 12}
    answers: {limit: 18}

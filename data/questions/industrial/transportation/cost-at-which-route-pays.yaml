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
  A non-degenerate optimal transportation plan uses the routes P–1, P–2 and Q–2, whose unit costs are {{ a }}, {{ b }} and {{ c }} rupees. It does not use the route Q–1, whose carrier offers to cut the rate.
ask:
  limit:
    prompt: The unit cost of Q–1 below which the plan is no longer optimal
    unit: rupees
    tolerance: exact
    slips:
      - value: a + b + c
        why: The signs alternate round the loop.
      - value: a + c
        why: Each unit shifted also adds one on P–2.
      - value: min(a, c)
        why: The route need not undercut its neighbours; the whole loop counts.
      - value: abs(a + b - c)
        why: P–2 gains a unit, while P–1 and Q–2 each lose one.
      - value: b
        why: The route need not be the cheapest to be worth using.
solution: |
  A unit sent on Q–1 takes one off both P–1 and Q–2, and adds one to P–2. The shift pays when the new rate is below ${{ a }} + {{ c }} - {{ b }} = {{ limit }}$.
examples:
  - source: The highest rate, in steps of 0.01, at which scipy's linprog gains by using the route, rounded up.
    givens: {a: 10, b: 4, c: 12}
    answers: {limit: 18}

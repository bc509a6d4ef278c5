title: Shortest routes on a grid with a closed junction
exams: [gate]
difficulty: medium
level: multi-step
givens:
  wide: {from: 4, to: 7, step: 1, exact: true}
  tall: {from: 3, to: 6, step: 1, exact: true}
  x: {from: 1, to: 6, step: 1, exact: true}
  y: {from: 1, to: 5, step: 1, exact: true}
let:
  steps: wide + tall
  every: comb(steps, wide)
  before: comb(x + y, x)
  after: comb(steps - x - y, wide - x)
  routes: every - before * after
require:
  - x < wide
  - y < tall
text: |
  The lines in the figure are streets. A courier goes from P to Q, moving only to the right or
  upwards. The junction R is closed.
figure: aptitude.graphs.street_grid
ask:
  routes:
    prompt: The number of different routes that the courier can take
    tolerance: exact
    options_between: ['0', 12 * routes]
    slips:
      - value: every
        why: That includes the routes through R.
      - value: before * after
        why: That counts the routes through R.
      - value: every - before - after
        why: The routes to R and from R combine by multiplying, not by adding.
      - value: every - before
        why: Each way of reaching R can be continued in several ways.
      - value: every - after
        why: There are several ways of reaching R.
solution: |
  A route is an order of {{ wide }} steps to the right and {{ tall }} upwards, so there are
  $\binom{ {{ steps }} }{ {{ wide }} } = {{ every }}$ in all. In the same way, there are {{ before }} routes from P to R
  and {{ after }} from R to Q. Removing those through R leaves
  ${{ every }} - {{ before }} \times {{ after }} = {{ routes }}$.
examples:
  - source: Listing every route and testing it.
    givens: {wide: 4, tall: 4, x: 1, y: 2}
    answers: {routes: 40}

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
  to_steps: x + y
  from_steps: steps - x - y
  from_wide: wide - x
  from_tall: tall - y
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
        why: That subtracts only the {{ before }} routes from P to R; each continues to Q in {{ after }} ways.
      - value: every - after
        why: That subtracts only the {{ after }} routes from R to Q; R can be reached in {{ before }} ways.
solution: |
  A route is an arrangement of {{ wide }} steps to the right and {{ tall }} upwards, so there are
  ${}^{ {{ steps }} }C_{ {{ wide }} } = {{ every }}$ in all. Those through R must be subtracted.

  - From P to R ({{ x }} to the right, {{ y }} upwards) there are ${}^{ {{ to_steps }} }C_{ {{ x }} } = {{ before }}$ routes.
  - From R to Q ({{ from_wide }} to the right, {{ from_tall }} upwards) there are ${}^{ {{ from_steps }} }C_{ {{ from_wide }} } = {{ after }}$ routes.

  The number of routes that avoid R is ${{ every }} - {{ before }} \times {{ after }} = {{ routes }}$.
examples:
  - source: Listing every route and testing it.
    givens: {wide: 4, tall: 4, x: 1, y: 2}
    answers: {routes: 40}

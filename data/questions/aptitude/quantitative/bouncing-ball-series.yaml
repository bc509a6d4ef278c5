title: Total distance travelled by a bouncing ball
exams: [gate]
difficulty: medium
level: multi-step
givens:
  height: {from: 4, to: 48, step: 1, exact: true}
  share:
    exact: true
    rows:
      - {a: 1, b: 3}
      - {a: 2, b: 3}
      - {a: 3, b: 4}
      - {a: 3, b: 5}
      - {a: 2, b: 5}
      - {a: 4, b: 5}
      - {a: 1, b: 4}
let:
  rises: height * a / (b - a)
  total: height + 2 * rises
text: |
  A ball is dropped from a height of {{ height }} m on to a level floor. After each impact it rises to
  $\frac{ {{ a }} }{ {{ b }} }$ of the height from which it last fell.
ask:
  total:
    prompt: The total distance (in m) that it travels before coming to rest
    decimals: 1
    tolerance: 0.1
    options_between: ['0', 12 * total]
    slips:
      - value: height + rises
        why: That counts only the falls.
      - value: total + height
        why: That counts the first height twice; the first fall has no rise before it.
      - value: 2 * rises
        why: The first fall has been left out.
      - value: height * (1 + 2 * a / b)
        why: That stops at the second impact.
      - value: height + 2 * height * b / (b - a)
        why: That starts the series of rises at {{ height }} m; the first rise is only {{ a }}/{{ b }} of this.
solution: |
  The rises form an infinite geometric series of ratio $r = {{ a }}/{{ b }}$ and first term $hr$, where $h = {{ height }}$ m.
  Their sum is

  $$\frac{hr}{1 - r} = \frac{ {{ height }} \times {{ a }}/{{ b }} }{1 - {{ a }}/{{ b }} } = {{ rises }}$$

  Each rise is followed by an equal fall, and the first fall is extra. The total is
  ${{ height }} + 2 \times {{ rises }} = {{ total }}$.
examples:
  - source: Adding 300 falls and rises one by one.
    givens: {height: 10, a: 1, b: 4}
    answers: {total: 16.66667}

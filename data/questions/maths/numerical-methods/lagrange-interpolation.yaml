title: Interpolation through three unequally spaced points
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  nodes:
    exact: true
    rows:
      - {x0: 0, x1: 1, x2: 4, x: 2}
      - {x0: 0, x1: 1, x2: 4, x: 3}
      - {x0: 1, x1: 2, x2: 5, x: 3}
      - {x0: 1, x1: 2, x2: 5, x: 4}
      - {x0: 0, x1: 3, x2: 4, x: 1}
      - {x0: 0, x1: 2, x2: 5, x: 3}
      - {x0: 1, x1: 4, x2: 6, x: 2}
  y: {from: 2, to: 20, step: 1, length: 3, distinct: true, exact: true}
let:
  w0: (x - x1) * (x - x2) / ((x0 - x1) * (x0 - x2))
  w1: (x - x0) * (x - x2) / ((x1 - x0) * (x1 - x2))
  w2: (x - x0) * (x - x1) / ((x2 - x0) * (x2 - x1))
  value: w0 * y[0] + w1 * y[1] + w2 * y[2]
require:
  - value >= 2
text: |
  A polynomial $p(x)$ of degree at most two passes through the points $({{ x0 }}, {{ y[0] }})$,
  $({{ x1 }}, {{ y[1] }})$ and $({{ x2 }}, {{ y[2] }})$.
ask:
  value:
    prompt: The value of $p({{ x }})$
    decimals: 2
    tolerance: 1 %
    options_between: ['0', 12 * value]
    slips:
      - value: y[1] + (y[2] - y[1]) * (x - x1) / (x2 - x1) if x > x1 else y[0] + (y[1] - y[0]) * (x - x0) / (x1 - x0)
        why: That is linear interpolation between the two neighbouring points.
      - value: y[0] + (y[2] - y[0]) * (x - x0) / (x2 - x0)
        why: That is linear interpolation between the two end points.
      - value: abs(w0) * y[0] + abs(w1) * y[1] + abs(w2) * y[2]
        why: That takes all three weights as positive; one of them is negative.
      - value: mean(y)
        why: That is the mean of the three ordinates; their weights are not equal.
      - value: w2 * y[0] + w1 * y[1] + w0 * y[2]
        why: The weights of the first and last points are interchanged.
solution: |
  By Lagrange's interpolation formula, $p(x) = L_0y_0 + L_1y_1 + L_2y_2$. The weight $L_i$ is the product of
  $(x - x_j)/(x_i - x_j)$ over the other two points. At $x = {{ x }}$,

  $$L_0 = \frac{({{ x }} - {{ x1 }})({{ x }} - {{ x2 }})}{({{ x0 }} - {{ x1 }})({{ x0 }} - {{ x2 }})} = {{ w0 }}, \qquad L_1 = \frac{({{ x }} - {{ x0 }})({{ x }} - {{ x2 }})}{({{ x1 }} - {{ x0 }})({{ x1 }} - {{ x2 }})} = {{ w1 }}$$

  $$L_2 = \frac{({{ x }} - {{ x0 }})({{ x }} - {{ x1 }})}{({{ x2 }} - {{ x0 }})({{ x2 }} - {{ x1 }})} = {{ w2 }}$$

  $$p({{ x }}) = {{ w0 }} \times {{ y[0] }} + {{ w1 }} \times {{ y[1] }} + {{ w2 }} \times {{ y[2] }} = {{ value }}$$
examples:
  - source: numpy.polyfit through the three points.
    givens: {x0: 0, x1: 1, x2: 4, x: 3, y: [12, 17, 3]}
    answers: {value: 12.5}

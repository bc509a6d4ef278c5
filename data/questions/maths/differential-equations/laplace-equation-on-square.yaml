title: Temperature at the centre of a square plate
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  edges: {from: 20, to: 300, step: 20, length: 4, distinct: true, exact: true}
let:
  centre: sum(edges) / 4
text: |
  The steady temperature in a square plate satisfies $\nabla^2 T = 0$. Each edge is held at the
  uniform temperature shown.
figure: maths.sketches.square_plate
ask:
  centre:
    prompt: The temperature (in °C) at the centre C
    tolerance: exact
    options_between: [min(edges), max(edges)]
    slips:
      - value: (edges[0] + edges[2]) / 2
        why: That is the mean of the top and bottom edges only; all four edges contribute equally.
      - value: (edges[1] + edges[3]) / 2
        why: That is the mean of the left and right edges only; all four edges contribute equally.
      - value: (min(edges) + max(edges)) / 2
        why: All four edges count, not only the hottest and the coldest.
      - value: sqrt(sum(edges^2) / 4)
        why: That is the root mean square of the edge temperatures; superposition gives their arithmetic mean.
      - value: prod(edges)^0.25
        why: Superposition gives the arithmetic mean, not the geometric mean.
solution: |
  If all four edges were at 1 °C, the whole plate would be at 1 °C. By symmetry each edge contributes one
  quarter of that at the centre. The equation is linear, so the four contributions add:

  $$T_C = \frac{ {{ edges[0] }} + {{ edges[1] }} + {{ edges[2] }} + {{ edges[3] }} }{4} = {{ centre }}\ \text{°C}$$
examples:
  - source: The Fourier series solution for each edge, summed at the centre.
    givens: {edges: [60, 260, 240, 80]}
    answers: {centre: 160}

title: Shortest path over the surface of a box
exams: [gate]
difficulty: medium
level: insight
givens:
  a: {from: 8, to: 20, step: 1, exact: true}
  b: {from: 4, to: 12, step: 1, exact: true}
  c: {from: 4, to: 12, step: 1, exact: true}
let:
  pair: b + c
  length: hypot(a, pair)
  a_b: a + b
  a_c: a + c
  squares: '[a^2 + pair^2, b^2 + a_c^2, c^2 + a_b^2]'
require:
  - a >= max(b, c) + 3
  - a <= 3 * min(b, c)
text: |
  An ant crawls from the corner P to the opposite corner Q of a solid block that measures {{ a }} cm × {{ b }}
  cm × {{ c }} cm. It may move on any face.
figure: aptitude.solids.box_with_corners
ask:
  length:
    prompt: The length (in cm) of its shortest path
    decimals: 1
    tolerance: 0.1
    options_between: ['0', 12 * length]
    slips:
      - value: sqrt(a^2 + b^2 + c^2)
        why: This is the diagonal through the inside of the block, but the ant must stay on the surface.
      - value: a + b + c
        why: This path follows three edges; cutting across the faces is shorter.
      - value: hypot(a + max(b, c), min(b, c))
        why: That unfolds a different pair of faces, which gives a longer line.
      - value: a + hypot(b, c)
        why: An edge followed by a face diagonal is not straight when the faces are unfolded.
      - value: hypot(a, max(b, c))
        why: That is the diagonal of one face, which does not reach Q.
solution: |
  The ant must cross two adjacent faces. When these are unfolded into one rectangle, the shortest path is its
  diagonal $d$. One side of the rectangle is an edge of the block, and the other is the sum of the remaining two
  edges. The three possible cases are:

  - $d^2 = {{ a }}^2 + ({{ b }} + {{ c }})^2 = {{ squares[0] }}$
  - $d^2 = {{ b }}^2 + ({{ a }} + {{ c }})^2 = {{ squares[1] }}$
  - $d^2 = {{ c }}^2 + ({{ a }} + {{ b }})^2 = {{ squares[2] }}$

  The first is the minimum, so the shortest path is $d = \sqrt{ {{ squares[0] }} } = {{ length }}$ cm.
examples:
  - source: Minimising over the point at which the path crosses each edge.
    givens: {a: 11, b: 8, c: 8}
    answers: {length: 19.41649}

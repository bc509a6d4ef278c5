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
require:
  - a >= max(b, c) + 3
  - a <= 3 * min(b, c)
text: |
  An ant crawls from the corner P to the opposite corner Q of a solid block that measures {{ a }} cm × {{ b }}
  cm × {{ c }} cm. It may cross any face.
figure: aptitude.solids.box_with_corners
ask:
  length:
    prompt: The length (in cm) of its shortest path
    decimals: 1
    tolerance: 0.1
    options_between: ['0', 12 * length]
    slips:
      - value: sqrt(a^2 + b^2 + c^2)
        why: That is the diagonal through the inside of the block.
      - value: a + b + c
        why: That path keeps to the edges.
      - value: hypot(a + max(b, c), min(b, c))
        why: That unfolds a different pair of faces, which gives a longer line.
      - value: a + hypot(b, c)
        why: An edge followed by a face diagonal is not straight when the faces are unfolded.
      - value: hypot(a, max(b, c))
        why: That is the diagonal of one face, which does not reach Q.
solution: |
  Unfold two adjacent faces into a plane, where the shortest path is straight. Of the three ways to do
  so, the best joins the two shorter edges end to end, giving ${{ b }} + {{ c }} = {{ pair }}$. The length is
  $\sqrt{ {{ a }}^2 + {{ pair }}^2} = {{ length }}$.
examples:
  - source: Minimising over the point at which the path crosses each edge.
    givens: {a: 11, b: 8, c: 8}
    answers: {length: 19.41649}

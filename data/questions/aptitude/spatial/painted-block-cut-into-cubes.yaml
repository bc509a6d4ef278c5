title: Small cubes with two painted faces
exams: [gate]
difficulty: medium
level: multi-step
givens:
  a: {from: 4, to: 12, step: 1, exact: true}
  b: {from: 4, to: 10, step: 1, exact: true}
  c: {from: 3, to: 9, step: 1, exact: true}
let:
  inner: a + b + c - 6
  count: 4 * inner
text: |
  A wooden block that measures {{ a }} cm × {{ b }} cm × {{ c }} cm is painted on all six faces. It is then cut
  into cubes of side 1 cm.
ask:
  count:
    prompt: The number of these cubes that have paint on exactly two faces
    tolerance: exact
    options_between: ['0', 12 * count]
    slips:
      - value: count + 8
        why: That includes the corner cubes, which have three painted faces.
      - value: 4 * (a + b + c)
        why: This counts the whole length of every edge, without removing the corner cube at each end.
      - value: 2 * ((a - 2) * (b - 2) + (b - 2) * (c - 2) + (a - 2) * (c - 2))
        why: That counts the cubes with exactly one painted face.
      - value: (a - 2) * (b - 2) * (c - 2)
        why: That counts the cubes with no paint.
      - value: 2 * inner
        why: There are four edges of each length, not two.
solution: |
  A small cube has exactly two painted faces if it lies on an edge of the block but not at a corner, where three
  faces are painted. An edge $n$ cm long has $n$ cubes, of which 2 are at corners, so it gives $n - 2$ such
  cubes.

  The block has four edges of each of the three lengths, so the required number is

  $$4\,[({{ a }} - 2) + ({{ b }} - 2) + ({{ c }} - 2)] = 4 \times {{ inner }} = {{ count }}$$
examples:
  - source: Counting the outer faces of every small cube.
    givens: {a: 5, b: 9, c: 8}
    answers: {count: 64}

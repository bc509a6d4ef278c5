title: Edges of a prism whose corners are cut off
exams: [gate]
difficulty: medium
level: multi-step
givens:
  sides: {from: 5, to: 12, step: 1, exact: true}
  cut: {from: 2, to: 10, step: 1, exact: true}
  stuff: {of: [wooden, wax, steel, plastic]}
let:
  before: 3 * sides
  edges: before + 3 * cut
text: |
  A solid {{ stuff }} prism has a regular polygon of {{ sides }} sides as its base. A small piece is sliced
  off each of {{ cut }} of its corners by a plane cut that crosses the three edges there. No two cuts
  meet.
ask:
  edges:
    prompt: The number of edges of the solid that remains
    tolerance: exact
    options_between: ['0', 12 * edges]
    slips:
      - value: before
        why: This is the number of edges before cutting; each cut adds three more.
      - value: 2 * sides + 2 * cut
        why: This is the number of vertices of the remaining solid, not of its edges.
      - value: sides + 2 + cut
        why: This is the number of faces of the remaining solid, not of its edges.
      - value: before + 2 * cut
        why: This removes one edge at each cut, but the old edges only become shorter.
      - value: before + 6 * cut
        why: This counts each new edge twice, once for each face that it borders.
      - value: before + 4 * cut
        why: This adds four edges for each cut, but the new face is a triangle.
solution: |
  The prism has {{ sides }} edges on each of its two ends and {{ sides }} along its length, that is,
  $3 \times {{ sides }} = {{ before }}$ edges.

  Three faces meet at each corner, so a cut there leaves a triangular face with 3 new edges. The old edges are
  only shortened, and none is lost. After {{ cut }} cuts, the number of edges is
  ${{ before }} + 3 \times {{ cut }} = {{ edges }}$.
examples:
  - source: Euler's formula, with the vertices and faces of the convex hull from scipy.
    givens: {sides: 6, cut: 9, stuff: wooden}
    answers: {edges: 45}

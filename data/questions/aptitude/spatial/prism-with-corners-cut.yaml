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
        why: Each cut adds the edges of a new face.
      - value: 2 * sides + 2 * cut
        why: That is the number of vertices.
      - value: sides + 2 + cut
        why: That is the number of faces.
      - value: before + 2 * cut
        why: A cut removes a vertex but no edge; the old edges only become shorter.
      - value: before + 6 * cut
        why: Each new edge belongs to two faces but counts only once.
      - value: before + 4 * cut
        why: Each new face is a triangle.
solution: |
  The prism has {{ sides }} edges on each end and {{ sides }} along its length, or {{ before }} in all. Each cut
  only shortens the old edges, and adds a triangular face with three new ones. The total is
  ${{ before }} + 3 \times {{ cut }} = {{ edges }}$.
examples:
  - source: Euler's formula, with the vertices and faces of the convex hull from scipy.
    givens: {sides: 6, cut: 9, stuff: wooden}
    answers: {edges: 45}

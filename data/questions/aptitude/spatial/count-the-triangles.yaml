title: Counting the triangles in a divided triangle
exams: [gate]
difficulty: medium
level: multi-step
givens:
  rays: {from: 2, to: 5, step: 1, exact: true}
  levels: {from: 1, to: 3, step: 1, exact: true}
let:
  lines: rays + 2
  bases: levels + 1
  pairs: comb(lines, 2)
  total: pairs * bases
  single: (rays + 1) * bases
  upper: pairs * levels
  twice: 2 * total
  inner: total - bases
text: |
  In the figure, every line inside the large triangle either passes through its top vertex or is
  parallel to its base.
figure: aptitude.puzzles.divided_triangle
pools:
  - prompt: The total number of triangles in the figure is
    right:
      - text: '{{ total }}'
    wrong:
      - text: '{{ single }}'
        why: That counts only the triangles between neighbouring lines through the vertex.
      - text: '{{ pairs }}'
        why: That counts only the triangles that stand on the base.
      - text: '{{ upper }}'
        why: That leaves out the triangles that stand on the base.
      - text: '{{ twice }}'
        why: That counts each pair of sloping sides twice.
      - text: '{{ inner }}'
        why: That leaves out the triangles between the two outer sides.
solution: |
  Every triangle has two sides through the top vertex and one horizontal side. Two of the {{ lines }}
  lines through the vertex can be chosen in {{ pairs }} ways, and there are {{ bases }} horizontal lines. The
  total is ${{ pairs }} \times {{ bases }} = {{ total }}$.

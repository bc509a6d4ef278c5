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
  others: lines - 1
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
        why: This counts only the triangles between adjacent lines through the vertex, and omits the wider
          ones.
      - text: '{{ pairs }}'
        why: This counts only the triangles on the base; each other horizontal line gives {{ pairs }} more.
      - text: '{{ upper }}'
        why: This omits the {{ pairs }} triangles that stand on the base.
      - text: '{{ twice }}'
        why: This counts each pair of sloping sides twice, by taking ${{ lines }} \times {{ others }}$
          without dividing by 2.
      - text: '{{ inner }}'
        why: This omits the {{ bases }} triangles formed by the two outer sides.
solution: |
  The horizontal lines do not meet one another, so every triangle is formed by two lines through the top vertex
  and one horizontal line.

  Including the two outer sides, {{ lines }} lines pass through the vertex. The number of ways of choosing two
  of them is

  $$\binom{ {{ lines }} }{2} = \frac{ {{ lines }} \times {{ others }} }{2} = {{ pairs }}$$

  Including the base, there are {{ bases }} horizontal lines, and each forms a triangle with every such pair.
  The total number of triangles is ${{ pairs }} \times {{ bases }} = {{ total }}$.

title: Painted faces of a stack of cubes
exams: [gate]
difficulty: medium
level: insight
givens:
  columns: {of: [1, 1, 1, 2, 2, 3, 3, 4], length: 9}
solver: aptitude.spatial.stack_of_cubes
require: ['heights[2][2] == 1', 'heights[0][0] >= 3', 'heights[1][1] <= 3']
text: >
  Equal cubes are stacked on a floor in nine solid columns on a 3 × 3 base, as shown. The stack stands
  clear of any wall. Its whole outer surface, including the sides hidden in this view, is painted, except
  for the underside.
figure: aptitude.spatial.stack_of_cubes
unprinted: [columns]
ask:
  painted:
    prompt: The number of faces of the small cubes that are painted
    slips:
      - value: 9 + left_view + right_view
        why: That counts only the faces in view; the two far sides are painted too.
      - value: painted + 9
        why: The nine faces on the floor are not painted.
      - value: painted - 9
        why: The top of each of the nine columns is painted too.
      - value: 9 + 4 * cubes
        why: Faces that touch a neighbouring column get no paint.
solution: |
  Count the faces by the way they point. Nine point upwards, one on each column. The columns fall away
  from the back corner, so the faces that point to any one side are as many as the squares in the
  outline seen from that side.

  The outlines are those of the two back rows, of heights {{ heights[0] }} ({{ right_view }} squares) and
  {{ heights[0][0] }}, {{ heights[1][0] }} and {{ heights[2][0] }} ({{ left_view }} squares). Each is seen from two
  opposite sides, so the total is

  $$9 + 2 \times {{ right_view }} + 2 \times {{ left_view }} = {{ painted }}$$
examples:
  - source: A 3 × 3 slab shows 21 faces, and a tower of two more cubes on it adds 8.
    givens: {columns: [3, 1, 1, 1, 1, 1, 1, 1, 1]}
    answers: {painted: 29}

title: Painted faces of a stack of cubes
exams: [gate]
difficulty: medium
level: insight
givens:
  columns: {of: [1, 1, 1, 2, 2, 3, 3, 4], length: 9}
solver: aptitude.spatial.stack_of_cubes
require: ['heights[2][2] == 1', 'heights[0][0] >= 3', 'heights[1][1] <= 3']
text: >
  Identical cubes are stacked on a floor in nine solid columns on a 3 × 3 base, as shown. The stack stands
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
        why: This includes the nine faces on the floor, which are not painted.
      - value: painted - 9
        why: This omits the top faces of the nine columns, which are also painted.
      - value: 9 + 4 * cubes
        why: This takes all four side faces of every cube, but faces that touch another cube are not painted.
solution: |
  Count the painted faces by the direction in which they point. The heights never rise from the back towards the
  front, so no exposed face is hidden when the stack is viewed squarely from the side to which that face points.
  The count for each side is thus the number of squares in the view from that side, where each row shows the
  height of its tallest column.

  - From above: one face on each column, or 9 faces.
  - From the front left: ${{ heights[0][0] }} + {{ heights[0][1] }} + {{ heights[0][2] }} = {{ right_view }}$
  faces, and the same number from the opposite side.
  - From the front right: ${{ heights[2][0] }} + {{ heights[1][0] }} + {{ heights[0][0] }} = {{ left_view }}$
  faces, and the same number from the opposite side.

  The total number of painted faces is

  $$9 + 2 \times {{ right_view }} + 2 \times {{ left_view }} = {{ painted }}$$
examples:
  - source: A 3 × 3 slab shows 21 faces, and a tower of two more cubes on it adds 8.
    givens: {columns: [3, 1, 1, 1, 1, 1, 1, 1, 1]}
    answers: {painted: 29}

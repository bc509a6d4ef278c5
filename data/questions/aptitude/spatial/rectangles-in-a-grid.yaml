title: Counting the rectangles in a grid
exams: [gate]
difficulty: medium
level: multi-step
givens:
  columns: {from: 3, to: 7, step: 1, exact: true}
  rows: {from: 2, to: 4, step: 1, exact: true}
  column: {from: 1, to: 7, step: 1, exact: true}
  row: {from: 1, to: 4, step: 1, exact: true}
let:
  uprights: columns + 1
  levels: rows + 1
  every: comb(uprights, 2) * comb(levels, 2)
  to_right: uprights - column
  below: levels - row
  holding: column * to_right * row * below
  clear: every - holding
require: [column <= columns, row <= rows]
text: One cell of the grid shown holds a dot. A square counts as a rectangle.
figure: aptitude.spatial.grid_with_a_dot
ask:
  clear:
    prompt: The number of rectangles, of all sizes, that are formed by the lines of the grid and do not contain the dot
    tolerance: exact
    slips:
      - value: every
        why: That includes the rectangles that contain the dot.
      - value: every - 1
        why: Larger rectangles contain the dot too, besides its own cell.
      - value: holding
        why: That is the number that do contain the dot.
      - value: columns * rows - 1
        why: That counts only the single cells.
solution: |
  A rectangle is fixed by two of the {{ uprights }} vertical lines and two of the {{ levels }} horizontal ones:

  $$\binom{ {{ uprights }} }{2} \times \binom{ {{ levels }} }{2} = {{ every }}$$

  One that contains the dot takes a line from its left, its right, above it and below it, in
  ${{ column }} \times {{ to_right }} \times {{ row }} \times {{ below }} = {{ holding }}$ ways. That leaves
  ${{ every }} - {{ holding }} = {{ clear }}$.
examples:
  - source: Listed by size, 5 single cells, 3 lying pairs, 2 upright pairs, 1 row of three and 1 block of four.
    givens: {columns: 3, rows: 2, column: 1, row: 1}
    answers: {clear: 12}

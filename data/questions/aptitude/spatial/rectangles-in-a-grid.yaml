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
text: One cell of the grid shown contains a dot. A square is also counted as a rectangle.
figure: aptitude.spatial.grid_with_a_dot
ask:
  clear:
    prompt: The number of rectangles, of all sizes, that are formed by the lines of the grid and do not contain the dot
    tolerance: exact
    slips:
      - value: every
        why: That includes the rectangles that contain the dot.
      - value: every - 1
        why: This removes only the cell with the dot, but larger rectangles also contain the dot.
      - value: holding
        why: That is the number that do contain the dot.
      - value: columns * rows - 1
        why: That counts only the single cells.
      - value: every - columns * rows
        why: This removes all the single cells, instead of the rectangles that contain the dot.
      - value: every - column * row
        why: This chooses only the left and top sides of a rectangle round the dot; the other two must also be chosen.
solution: |
  A rectangle is formed by choosing two of the {{ uprights }} vertical lines and two of the {{ levels }}
  horizontal lines. The total number of rectangles is

  $$\binom{ {{ uprights }} }{2} \times \binom{ {{ levels }} }{2} = \frac{ {{ uprights }} \times {{ columns }} }{2} \times \frac{ {{ levels }} \times {{ rows }} }{2} = {{ every }}$$

  A rectangle that contains the dot has one line on each side of it. The numbers of lines available are
  {{ column }} to the left of the dot, {{ to_right }} to the right, {{ row }} above and {{ below }} below. These
  give ${{ column }} \times {{ to_right }} \times {{ row }} \times {{ below }} = {{ holding }}$ rectangles.

  The number that do not contain the dot is ${{ every }} - {{ holding }} = {{ clear }}$.
examples:
  - source: Listed by size, 5 single cells, 3 lying pairs, 2 upright pairs, 1 row of three and 1 block of four.
    givens: {columns: 3, rows: 2, column: 1, row: 1}
    answers: {clear: 12}

title: Cubes needed to complete a block
exams: [gate]
difficulty: easy
level: direct
family: stepped-block
givens:
  columns: {of: [1, 1, 1, 2, 2, 3, 3, 4], length: 9, exact: true}
unprinted: [columns]
solver: aptitude.spatial.stack_of_cubes
let:
  tall: heights[0][0]
  whole: 9 * tall
  needed: whole - cubes
require:
  - heights[2][2] == 1
  - heights[0][0] >= 3
  - heights[1][1] <= 3
text: |
  Equal cubes are stacked in nine solid columns on a 3 × 3 base, as shown. Cubes are to be added to
  make a rectangular block on the same base, as tall as the tallest column.
figure: aptitude.spatial.stack_of_cubes
ask:
  needed:
    prompt: The number of cubes that must be added
    tolerance: exact
    options_between: ['0', 12 * needed]
    slips:
      - value: cubes
        why: That is the number of cubes already there.
      - value: whole
        why: That is the number in the finished block.
      - value: whole - 9
        why: That allows for only one cube in each column.
      - value: needed + 9
        why: That makes the block one layer too tall.
      - value: needed - tall + 1
        why: The column at the front corner must be built up too.
solution: |
  From the back, the rows have the heights {{ heights[0] }}; {{ heights[1] }}; and {{ heights[2] }}. That
  makes {{ cubes }} cubes. The finished block holds $9 \times {{ tall }} = {{ whole }}$, so the number to add is
  ${{ whole }} - {{ cubes }} = {{ needed }}$.
examples:
  - source: Adding up what each column lacks.
    givens: {columns: [1, 1, 2, 1, 4, 4, 4, 3, 2]}
    answers: {needed: 14}

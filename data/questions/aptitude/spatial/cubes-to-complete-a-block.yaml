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
  row_totals: '[sum(heights[0]), sum(heights[1]), sum(heights[2])]'
require:
  - heights[2][2] == 1
  - heights[0][0] >= 3
  - heights[1][1] <= 3
text: |
  Identical cubes are stacked in nine columns, without gaps, on a 3 × 3 base, as shown. More cubes are to be
  added to form a cuboid on the same base, as tall as the tallest column.
figure: aptitude.spatial.stack_of_cubes
ask:
  needed:
    prompt: The number of cubes that must be added
    tolerance: exact
    options_between: ['0', 12 * needed]
    slips:
      - value: cubes
        why: This is the number of cubes already present, not the number to be added.
      - value: whole
        why: This is the number in the completed cuboid; the {{ cubes }} cubes already present must be
          subtracted.
      - value: whole - 9
        why: This subtracts only the 9 cubes of the bottom layer, instead of all {{ cubes }} present.
      - value: needed + 9
        why: This makes the cuboid one layer taller than the tallest column.
      - value: needed - tall + 1
        why: This omits the column at the front corner, which must also be raised to {{ tall }} cubes.
solution: |
  The number to be added is the number in the completed cuboid minus the number already present. Read the height
  of each column from the figure, taking the rows that run towards the lower right.

  | Row | Heights of the columns | Cubes |
  |:--|:--|--:|
  | Back | {{ heights[0] }} | {{ row_totals[0] }} |
  | Middle | {{ heights[1] }} | {{ row_totals[1] }} |
  | Front | {{ heights[2] }} | {{ row_totals[2] }} |

  The stack has ${{ row_totals[0] }} + {{ row_totals[1] }} + {{ row_totals[2] }} = {{ cubes }}$ cubes. The
  tallest column has {{ tall }}, so the cuboid needs $3 \times 3 \times {{ tall }} = {{ whole }}$. The number to
  be added is ${{ whole }} - {{ cubes }} = {{ needed }}$.
examples:
  - source: Adding up what each column lacks.
    givens: {columns: [1, 1, 2, 1, 4, 4, 4, 3, 2]}
    answers: {needed: 14}

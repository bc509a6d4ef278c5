title: The piece that completes a square
exams: [gate]
difficulty: medium
level: direct
givens:
  pieces: {of: [[0, 1, 2, 3, 4, 5], [0, 1, 2, 5, 9, 10], [0, 1, 2, 5, 6, 9], [0, 1, 2, 3, 6, 10], [0, 1, 4, 5, 6, 10]],
    length: 2, distinct: true, exact: true}
  turns: {from: 1, to: 3, step: 1, exact: true}
  other_turns: {from: 0, to: 3, step: 1, exact: true}
let:
  gap: pieces[0]
  other: pieces[1]
  angle: 90 * turns
  gap_rows: gap // 4 + 1
  gap_columns: gap % 4 + 1
text: |
  The flat piece shown is to be joined with one other piece to make a 4 × 4 square. The pieces may be
  rotated in their plane, but may not be flipped over.
figure: aptitude.tiles.square_with_gap
solution_figure:
  use: aptitude.tiles.square_with_gap
  with: {filled: '1'}
pools:
  - prompt: Which one of the following completes the square?
    figure:
      use: aptitude.tiles.piece
      with: {cells: gap, flipped: '0'}
    right:
      - {}
    wrong:
      - with: {flipped: '1'}
        why: This is the mirror image of the gap, and would fit only if flipped over.
      - with: {cells: other, turns: other_turns}
        why: This piece has six cells, but they are joined differently, so no rotation makes it match the
          gap.
      - with: {cells: other, turns: other_turns, flipped: '1'}
        why: This piece has six cells, but they are joined differently, so no rotation makes it match the
          gap.
solution: |
  The square has 16 cells and the given piece has 10, so the gap has 6. Writing each cell as (row, column) from
  the top left of the square, the gap consists of {% for r in gap_rows
  %}({{ r }}, {{ gap_columns[loop.index0] }}){% if not loop.last %}, {% endif %}{% endfor %}. It is shown darker in the
  figure.

  Rotate each option in steps of 90° and compare it with the gap. The correct piece covers exactly these cells
  when rotated through {% if turns == 3 %}90° anticlockwise{% else %}{{ angle }}°{% if turns == 1 %} clockwise{% endif %}{% endif %}.

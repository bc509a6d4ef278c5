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
text: |
  The flat piece shown is to be joined with one other piece to make a 4 × 4 square. The pieces may be
  rotated on the table, but may not be turned over.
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
        why: That is the mirror image of the gap, and would fit only if turned over.
      - with: {cells: other, turns: other_turns}
        why: That has the right area but a different shape.
      - with: {cells: other, turns: other_turns, flipped: '1'}
        why: That has the right area but a different shape.
solution: |
  Complete the outline of the square to find the six missing cells. The right piece covers them after
  it is rotated through {{ angle }}° clockwise. No rotation makes its mirror image fit.

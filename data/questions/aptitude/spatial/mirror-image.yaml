title: Mirror image of a pattern
exams: [gate]
difficulty: easy
level: direct
family: patterned-tile
givens:
  cells: {from: 0, to: 15, step: 1, length: 6, distinct: true}
  mirror: {of: [vertical, horizontal]}
  candidates: {of: [vertical, horizontal, half, diagonal], length: 4, distinct: true}
unprinted: [candidates]
solver: aptitude.spatial.mirror_image
let:
  names: "['P', 'Q', 'R', 'S']"
  answer: names[place - 1]
  old_row: cells[0] // 4 + 1
  old_column: cells[0] % 4 + 1
  new_row: image[0] // 4 + 1
  new_column: image[0] % 4 + 1
text: A plane mirror stands along the line XY, next to the patterned tile shown.
figure: aptitude.spatial.tile_and_candidates
ask:
  place:
    prompt: Which of P, Q, R and S is the image of the tile in the mirror?
    choices: {1: P, 2: Q, 3: R, 4: S}
    slips:
      - value: index(candidates, 'horizontal' if mirror == 'vertical' else 'vertical') + 1
        why: That is the image in a mirror at right angles to XY.
      - value: index(candidates, 'half') + 1
        why: That is the tile turned through 180°, not reflected.
      - value: index(candidates, 'diagonal') + 1
        why: That is the tile reflected in a diagonal.
solution: >
  Each cell appears as far behind XY as it is in front, so the
  {% if mirror == 'vertical' %}columns change their order and the rows keep theirs{% else %}rows change
  their order and the columns keep theirs{% endif %}. Counting from the top left, the dot goes from row
  {{ old_row }}, column {{ old_column }} to row {{ new_row }}, column {{ new_column }}. Moving the
  shaded cells in the same way gives {{ answer }}.
examples:
  - source: Each row of the grid, numbered 0 to 15, read backwards.
    givens: {cells: [6, 0, 1, 2, 4, 9], mirror: vertical, candidates: [half, vertical, diagonal, horizontal]}
    answers: {image: [5, 3, 2, 1, 7, 10], place: 2}

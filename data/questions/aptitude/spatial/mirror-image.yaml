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
  shaded_rows: cells[1:6] // 4 + 1
  shaded_columns: cells[1:6] % 4 + 1
  image_rows: image[1:6] // 4 + 1
  image_columns: image[1:6] % 4 + 1
text: A plane mirror is placed along the line XY, next to the patterned tile shown.
figure: aptitude.spatial.tile_and_candidates
ask:
  place:
    prompt: Which one of P, Q, R and S is the mirror image of the tile?
    choices: {1: P, 2: Q, 3: R, 4: S}
    slips:
      - value: index(candidates, 'horizontal' if mirror == 'vertical' else 'vertical') + 1
        why: That is the image in a mirror at right angles to XY.
      - value: index(candidates, 'half') + 1
        why: That is the tile turned through 180°, not reflected.
      - value: index(candidates, 'diagonal') + 1
        why: That is the tile reflected in a diagonal.
solution: |
  The image of each cell is as far behind XY as the cell is in front of it. As XY is {{ mirror }},
  {% if mirror == 'vertical' %}columns 1, 2, 3, 4 become columns 4, 3, 2, 1, and the rows are
  unchanged{% else %}rows 1, 2, 3, 4 become rows 4, 3, 2, 1, and the columns are unchanged{% endif %}.

  Write each cell as (row, column), counting from the top left. The dot moves from
  ({{ old_row }}, {{ old_column }}) to ({{ new_row }}, {{ new_column }}). The shaded cells move as follows:
  {% for r in shaded_rows %}({{ r }}, {{ shaded_columns[loop.index0] }}) →
  ({{ image_rows[loop.index0] }}, {{ image_columns[loop.index0] }}){% if not loop.last %}; {% endif %}{% endfor %}. This is the
  pattern {{ answer }}.
examples:
  - source: Each row of the grid, numbered 0 to 15, read backwards.
    givens: {cells: [6, 0, 1, 2, 4, 9], mirror: vertical, candidates: [half, vertical, diagonal, horizontal]}
    answers: {image: [5, 3, 2, 1, 7, 10], place: 2}

title: A pattern after two rotations
exams: [gate]
difficulty: easy
level: direct
family: patterned-tile
givens:
  cells: {from: 0, to: 15, step: 1, length: 6, distinct: true}
  clockwise: {from: 45, to: 315, step: 45}
  back: {from: 45, to: 315, step: 45}
  candidates: {of: [clockwise, anticlockwise, half, vertical], length: 4, distinct: true}
unprinted: [candidates]
solver: aptitude.spatial.turned_tile
let:
  names: "['P', 'Q', 'R', 'S']"
  answer: names[place - 1]
  net: abs(clockwise - back)
  quarters: (clockwise - back) % 360 / 90
  old_row: cells[0] // 4 + 1
  old_column: cells[0] % 4 + 1
  new_row: image[0] // 4 + 1
  new_column: image[0] % 4 + 1
  shaded_rows: cells[1:6] // 4 + 1
  shaded_columns: cells[1:6] % 4 + 1
  image_rows: image[1:6] // 4 + 1
  image_columns: image[1:6] % 4 + 1
text: >
  The tile at the top of the figure is rotated in its own plane, first through {{ clockwise }}° clockwise
  and then through {{ back }}° anticlockwise.
figure: aptitude.spatial.tile_and_candidates
ask:
  place:
    prompt: Which one of P, Q, R and S shows the tile after both rotations?
    choices: {1: P, 2: Q, 3: R, 4: S}
    slips:
      - value: index(candidates, 'clockwise') + 1
        why: That is the tile after a net rotation of 90° clockwise.
      - value: index(candidates, 'anticlockwise') + 1
        why: That is the tile after a net rotation of 90° anticlockwise.
      - value: index(candidates, 'half') + 1
        why: That is the tile after a net rotation of 180°.
      - value: index(candidates, 'vertical') + 1
        why: That is a mirror image, which no rotation in the plane can give.
solution: |
  The two rotations are in opposite senses, so the net rotation is {% if clockwise > back %}{{ clockwise }}° −
  {{ back }}° = {{ net }}° clockwise{% else %}{{ back }}° − {{ clockwise }}° = {{ net }}°
  anticlockwise{% endif %}. Write each cell as (row, column), counting from the top left. This rotation carries
  the top row to the {% if quarters == 1 %}right-hand column, and any cell $(r, c)$ to
  $(c, 5 - r)${% elif quarters == 2 %}bottom row, and any cell $(r, c)$ to $(5 - r, 5 - c)${% else %}left-hand
  column, and any cell $(r, c)$ to $(5 - c, r)${% endif %}.

  The dot moves from ({{ old_row }}, {{ old_column }}) to ({{ new_row }}, {{ new_column }}). The shaded cells
  move as follows: {% for r in shaded_rows %}({{ r }}, {{ shaded_columns[loop.index0] }}) →
  ({{ image_rows[loop.index0] }}, {{ image_columns[loop.index0] }}){% if not loop.last %};
  {% endif %}{% endfor %}. This is the pattern {{ answer }}.
examples:
  - source: A quarter turn clockwise makes rows of the columns, each read from the bottom up.
    givens: {cells: [6, 0, 1, 2, 4, 9], clockwise: 135, back: 45, candidates: [half, vertical, clockwise, anticlockwise]}
    answers: {image: [10, 3, 7, 11, 2, 5], place: 3}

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
text: >
  The tile at the top of the figure is turned in its own plane, first through {{ clockwise }}° clockwise
  and then through {{ back }}° anticlockwise.
figure: aptitude.spatial.tile_and_candidates
ask:
  place:
    prompt: Which of P, Q, R and S shows the tile after both turns?
    choices: {1: P, 2: Q, 3: R, 4: S}
    slips:
      - value: index(candidates, 'clockwise') + 1
        why: That is the tile after a net turn of 90° clockwise.
      - value: index(candidates, 'anticlockwise') + 1
        why: That is the tile after a net turn of 90° anticlockwise.
      - value: index(candidates, 'half') + 1
        why: That is the tile after a net turn of 180°.
      - value: index(candidates, 'vertical') + 1
        why: That is a mirror image, which no turn in the plane can give.
solution: >
  The turns are opposed, so the net turn is {{ net }}° {{ 'clockwise' if clockwise > back else 'anticlockwise' }}.
  It carries the top row of the tile to the
  {% if quarters == 1 %}right-hand column{% elif quarters == 2 %}bottom row{% else %}left-hand column{% endif %}.
  Counting from the top left, the dot goes from row {{ old_row }}, column {{ old_column }} to row
  {{ new_row }}, column {{ new_column }}. Turning the shaded cells with it gives {{ answer }}.
examples:
  - source: A quarter turn clockwise makes rows of the columns, each read from the bottom up.
    givens: {cells: [6, 0, 1, 2, 4, 9], clockwise: 135, back: 45, candidates: [half, vertical, clockwise, anticlockwise]}
    answers: {image: [10, 3, 7, 11, 2, 5], place: 3}

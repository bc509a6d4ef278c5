title: Holes in a sheet that is folded and punched
exams: [gate]
difficulty: easy
level: direct
givens:
  holes: {from: 0, to: 8, step: 1, length: 3, distinct: true}
  first_fold: {rows: [{across: right, lifted: left}, {across: left, lifted: right}]}
  second_fold: {rows: [{down: top, raised: bottom}, {down: bottom, raised: top}]}
  candidates: {of: [same, slid, vertical, horizontal], length: 4, distinct: true}
unprinted: [candidates, holes]
solver: aptitude.spatial.punched_sheet
let:
  names: "['P', 'Q', 'R', 'S']"
  answer: names[place - 1]
  hole_rows: punched // 6 + 1
  hole_columns: punched % 6 + 1
  image_rows: 7 - hole_rows
  image_columns: 7 - hole_columns
text: >
  The {{ lifted }} half of a square sheet is folded onto the {{ across }} half, and then the
  {{ raised }} half onto the {{ down }} half. Three holes are punched through all the layers, as
  shown. The sheet is then unfolded, without being rotated.
figure: aptitude.spatial.folds_and_candidates
ask:
  place:
    prompt: Which one of P, Q, R and S shows the unfolded sheet?
    choices: {1: P, 2: Q, 3: R, 4: S}
    slips:
      - value: index(candidates, 'slid') + 1
        why: Opening a fold reflects the holes in the crease; it does not slide them across.
      - value: index(candidates, 'vertical') + 1
        why: The holes in the {{ down }} {{ across }} quarter stay as punched; here they are reversed from left to right.
      - value: index(candidates, 'horizontal') + 1
        why: The holes in the {{ down }} {{ across }} quarter stay as punched; here they are upside down.
solution: |
  Each unfolding adds the mirror image of the holes in the crease. Imagine the sheet as a 6 × 6 grid, and write
  each position as (row, column), counting from the top left.

  1. The {{ down }} {{ across }} quarter never moves, so its holes remain at {% for r in hole_rows
  %}({{ r }}, {{ hole_columns[loop.index0] }}){% if not loop.last %}, {% endif %}{% endfor %}.
  2. Opening the second fold reflects them in the horizontal crease, adding {% for r in image_rows
  %}({{ r }}, {{ hole_columns[loop.index0] }}){% if not loop.last %}, {% endif %}{% endfor %}.
  3. Opening the first fold reflects all six in the vertical crease, adding {% for r in hole_rows
  %}({{ r }}, {{ image_columns[loop.index0] }}), {% endfor %}{% for r in image_rows
  %}({{ r }}, {{ image_columns[loop.index0] }}){% if not loop.last %}, {% endif %}{% endfor %}.

  These 12 holes are shown in {{ answer }}.
examples:
  - source: A hole in row r and column c of six recurs in row 7 − r and in column 7 − c.
    givens: {holes: [0, 1, 5], across: left, down: top, candidates: [slid, vertical, horizontal, same]}
    answers: {opened: [0, 1, 4, 5, 8, 9, 26, 27, 30, 31, 34, 35], place: 4}

title: Cells to shade for symmetry about two lines
exams: [gate]
difficulty: medium
level: multi-step
givens:
  cells: {from: 0, to: 35, step: 1, length: 6, distinct: true, exact: true}
  lines: {of: [middle, diagonal]}
solver: aptitude.grids.cells_for_symmetry
let:
  cell_rows: sorted(cells) // 6 + 1
  cell_columns: sorted(cells) % 6 + 1
  image_rows: cell_rows if lines == 'middle' else cell_columns
  image_columns: 7 - cell_columns if lines == 'middle' else cell_rows
  halfway: 6 + for_first
  further: added - for_first
  separately: for_first + for_second
require:
  - added <= 15
text: |
  Six cells of the grid shown are shaded. More cells are to be shaded so that both dashed lines become
  lines of symmetry.
figure: aptitude.tiles.grid_with_mirrors
solution_figure:
  use: aptitude.tiles.grid_with_mirrors
  with: {extra: missing}
ask:
  added:
    prompt: The minimum number of additional cells to be shaded
    tolerance: exact
    options_between: ['0', 12 * added]
    slips:
      - value: for_first
        why: This makes the pattern symmetric about the {% if lines == 'middle' %}vertical
          line{% else %}diagonal from the top left{% endif %} only.
      - value: for_second
        why: This makes the pattern symmetric about the {% if lines == 'middle' %}horizontal
          line{% else %}diagonal from the top right{% endif %} only.
      - value: total
        why: That includes the six cells that are already shaded.
      - value: '18'
        why: This takes three new cells for each of the six, but some of the images coincide or are already
          shaded.
      - value: for_first + for_second
        why: This adds the {{ for_first }} needed for one line alone to the {{ for_second }} needed for the other alone.
          {% if separately > added %}A cell that both lines need is then counted twice.{% else %}The
          added cells must also be reflected.{% endif %}
solution: |
  The mirror image of every shaded cell in each line must also be shaded. Write each cell as (row, column),
  counting from the top left.

  Reflection in the {% if lines == 'middle' %}vertical line{% else %}diagonal from the top left{% endif %} gives
  {% for r in cell_rows %}({{ r }}, {{ cell_columns[loop.index0] }}) →
  ({{ image_rows[loop.index0] }}, {{ image_columns[loop.index0] }}){% if not loop.last %}; {% endif %}{% endfor %}. The number of these images
  not already shaded is {{ for_first }}, which brings the pattern to {{ halfway }} cells.

  Reflecting all {{ halfway }} cells in the other line adds {{ further }} more, making {{ total }}. The added
  cells are marked with dots in the figure. Their number is ${{ for_first }} + {{ further }} = {{ added }}$.
examples:
  - source: Reflecting a numpy array until it stops changing.
    givens: {cells: [4, 30, 27, 9, 17, 16], lines: diagonal}
    answers: {added: 12}

title: The pattern with a given kind of symmetry
exams: [gate]
difficulty: easy
level: direct
givens:
  turning: {of: [[1, 5, 10, 14, 3, 12], [0, 1, 6, 9, 14, 15], [2, 4, 6, 9, 11, 13, 3, 12], [0, 4, 5, 10, 11, 15]], exact: true}
  folding: {of: [[0, 3, 5, 6, 13, 14], [1, 2, 4, 7, 9, 10], [0, 1, 6, 10, 12, 13]], exact: true}
  slanting: {of: [[0, 1, 4, 7, 13, 10], [2, 8, 5, 11, 14, 15]], exact: true}
  both: {of: [[0, 3, 12, 15, 5, 6, 9, 10], [1, 4, 11, 14, 5, 10], [1, 2, 13, 14, 5, 6, 9, 10]], exact: true}
  neither: {of: [[0, 1, 6, 9, 14, 11], [1, 5, 10, 13, 3, 12], [0, 3, 5, 6, 13, 11]], exact: true}
let:
  cell_rows: sorted(turning) // 4 + 1
  cell_columns: sorted(turning) % 4 + 1
  image_rows: 5 - cell_rows
  image_columns: 5 - cell_columns
  witness: 1 if 1 in turning else (2 if 2 in turning else 4)
  witness_row: witness // 4 + 1
  witness_column: witness % 4 + 1
text: Each pattern below is drawn on a square tile.
pools:
  - prompt: Which one of the patterns is unchanged by a rotation of 180° about its centre, but has no line of
      symmetry?
    figure: aptitude.tiles.square_tile
    right:
      - with: {cells: turning}
    wrong:
      - with: {cells: folding}
        why: This pattern is symmetric about a centre line, and it changes when rotated through 180°.
      - with: {cells: slanting}
        why: This pattern is symmetric about a diagonal, and it changes when rotated through 180°.
      - with: {cells: both}
        why: This pattern is unchanged by the rotation, but it also has lines of symmetry.
      - with: {cells: neither}
        why: This pattern has no line of symmetry, but it changes when rotated through 180°.
    solution: |
      Write each cell as (row, column), counting from the top left. A rotation of 180° takes $(r, c)$ to
      $(5 - r, 5 - c)$, so the shaded cells must occur in such pairs. In the required pattern the pairs are
      {% for r in cell_rows %}{% if r <= 2 %}{% if not loop.first %}; {% endif
      %}({{ r }}, {{ cell_columns[loop.index0] }}) and
      ({{ image_rows[loop.index0] }}, {{ image_columns[loop.index0] }}){% endif %}{% endfor %}.

      A line of symmetry of a square tile must be a centre line or a diagonal. The mirror image of the shaded
      cell ({{ witness_row }}, {{ witness_column }}) in each of these four lines is a white cell, so this
      pattern has no line of symmetry.

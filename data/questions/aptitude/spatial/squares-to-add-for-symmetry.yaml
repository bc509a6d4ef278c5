title: Cells to shade for symmetry about two lines
exams: [gate]
difficulty: medium
level: multi-step
givens:
  cells: {from: 0, to: 35, step: 1, length: 6, distinct: true, exact: true}
  lines: {of: [middle, diagonal]}
solver: aptitude.grids.cells_for_symmetry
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
        why: That gives symmetry about one of the lines only.
      - value: for_second
        why: That gives symmetry about one of the lines only.
      - value: total
        why: That includes the six cells that are already shaded.
      - value: '18'
        why: Not every shaded cell needs three new ones, as some images are already shaded or coincide.
      - value: for_first + for_second
        why: The cells added for one line must be reflected in the other too.
solution: |
  Reflect each shaded cell in one line, and then reflect all the cells so obtained in the other. The
  finished pattern has {{ total }} cells; the new ones are dotted in the figure. The number to add is
  ${{ total }} - 6 = {{ added }}$.
examples:
  - source: Reflecting a numpy array until it stops changing.
    givens: {cells: [4, 30, 27, 9, 17, 16], lines: diagonal}
    answers: {added: 12}

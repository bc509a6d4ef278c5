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
text: Each pattern below is drawn on a square tile.
pools:
  - prompt: Which pattern looks the same after a rotation of 180°, but has no line of symmetry?
    figure: aptitude.tiles.square_tile
    right:
      - with: {cells: turning}
    wrong:
      - with: {cells: folding}
        why: This pattern has a line of symmetry and changes on a half turn.
      - with: {cells: slanting}
        why: This pattern is symmetric about a diagonal and changes on a half turn.
      - with: {cells: both}
        why: This pattern survives a half turn, but it also has lines of symmetry.
      - with: {cells: neither}
        why: This pattern has no line of symmetry, but it changes on a half turn.
    solution: |
      A half turn leaves a pattern unchanged when every shaded cell has a partner directly opposite it
      through the centre. Of such patterns, reject any that folds on to itself about a centre line or a
      diagonal.

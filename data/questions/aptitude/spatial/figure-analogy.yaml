title: Analogy between two pairs of patterns
exams: [gate]
difficulty: medium
level: multi-step
givens:
  patterns: {of: [[0, 1, 5], [0, 1, 4, 6], [1, 2, 3, 4], [0, 3, 7], [2, 3, 5, 7], [0, 1, 8], [1, 4, 6, 8, 5]], length: 2,
    distinct: true, exact: true}
  mirror: {of: [vertical, horizontal]}
let:
  first: patterns[0]
  third: patterns[1]
  other: '''horizontal'' if mirror == ''vertical'' else ''vertical'''
text: Pattern P is changed into pattern Q by a certain rule.
figure: aptitude.tiles.analogy
pools:
  - prompt: Which one of the following does the same rule make from pattern R?
    figure:
      use: aptitude.tiles.changed_tile
      with: {cells: third, change: mirror, inverted: '1'}
    right:
      - {}
    wrong:
      - with: {inverted: '0'}
        why: The pattern is reflected, but its shading is not reversed.
      - with: {change: other}
        why: The reflection is in the wrong line.
      - with: {change: '''none'''}
        why: The shading is reversed, but the pattern is not reflected.
      - with: {change: other, inverted: '0'}
        why: The reflection is in the wrong line, and the shading is not reversed.
      - with: {change: '''half'''}
        why: The pattern is turned through 180° instead of being reflected.
solution: |
  Q is P reflected in its {{ mirror }} centre line, with the shaded and white cells then interchanged.
  Reflect R in the same line and reverse its shading.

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
  p_rows: first // 3 + 1
  p_columns: first % 3 + 1
  q_rows: p_rows if mirror == 'vertical' else 4 - p_rows
  q_columns: 4 - p_columns if mirror == 'vertical' else p_columns
  r_rows: third // 3 + 1
  r_columns: third % 3 + 1
  new_rows: r_rows if mirror == 'vertical' else 4 - r_rows
  new_columns: 4 - r_columns if mirror == 'vertical' else r_columns
text: In the figure, pattern P is transformed into pattern Q by a certain rule.
figure: aptitude.tiles.analogy
pools:
  - prompt: Which one of the following is obtained when the same rule is applied to pattern R?
    figure:
      use: aptitude.tiles.changed_tile
      with: {cells: third, change: mirror, inverted: '1'}
    right:
      - {}
    wrong:
      - with: {inverted: '0'}
        why: The pattern is reflected, but its shading is not reversed.
      - with: {change: other}
        why: R is reflected in the {{ other }} centre line instead of the {{ mirror }} one.
      - with: {change: '''none'''}
        why: The shading is reversed, but the pattern is not reflected.
      - with: {change: other, inverted: '0'}
        why: R is reflected in the {{ other }} centre line instead of the {{ mirror }} one, and the shading
          is not reversed.
      - with: {change: '''half'''}
        why: The pattern is turned through 180° instead of being reflected.
solution: |
  Write each cell as (row, column), counting from the top left. The shaded cells of P are
  {% for r in p_rows %}({{ r }}, {{ p_columns[loop.index0] }}){% if not loop.last %}, {% endif %}{% endfor %}.
  The white cells of Q are {% for r in q_rows %}({{ r }}, {{ q_columns[loop.index0] }}){% if not loop.last %},
  {% endif %}{% endfor %}, which are their mirror images in the {{ mirror }} centre line. So the rule is to
  interchange {% if mirror == 'vertical' %}columns{% else %}rows{% endif %} 1 and 3, and then to interchange
  shaded and white.

  The shaded cells of R are {% for r in r_rows %}({{ r }}, {{ r_columns[loop.index0] }}){% if not loop.last %},
  {% endif %}{% endfor %}. The reflection takes them to {% for r in new_rows
  %}({{ r }}, {{ new_columns[loop.index0] }}){% if not loop.last %}, {% endif %}{% endfor %}. In the required pattern these
  cells are white and all the others are shaded.

title: Two transparent sheets laid one over the other
exams: [gate]
difficulty: easy
level: direct
givens:
  first: {from: 0, to: 15, step: 1, length: 3, distinct: true, exact: true}
  second: {from: 0, to: 15, step: 1, length: 4, distinct: true, exact: true}
  mirror: {of: [vertical, horizontal]}
let:
  other: '''horizontal'' if mirror == ''vertical'' else ''vertical'''
  p_rows: first // 4 + 1
  p_columns: first % 4 + 1
  q_rows: second // 4 + 1
  q_columns: second % 4 + 1
  new_rows: q_rows if mirror == 'vertical' else 5 - q_rows
  new_columns: 5 - q_columns if mirror == 'vertical' else q_columns
text: |
  P and Q are transparent square sheets with some cells shaded, as shown. Q is flipped about the dashed line and
  placed exactly over P.
figure: aptitude.tiles.two_sheets
pools:
  - prompt: Which one of the following is the resulting pattern?
    figure:
      use: aptitude.tiles.overlay
      with: {change: mirror}
    right:
      - {}
    wrong:
      - with: {change: '''none'''}
        why: Q has been placed over P without being flipped.
      - with: {change: other}
        why: Q has been flipped about the other centre line.
      - with: {change: '''half'''}
        why: Q has been rotated through 180° instead of being flipped.
      - with: {first: second, second: first}
        why: P has been flipped instead of Q.
solution: |
  Write each cell as (row, column), counting from the top left. Flipping Q about its {{ mirror }} centre line
  changes {% if mirror == 'vertical' %}columns{% else %}rows{% endif %} 1, 2, 3, 4 into 4, 3, 2, 1. Its shaded
  cells move as follows: {% for r in q_rows %}({{ r }}, {{ q_columns[loop.index0] }}) →
  ({{ new_rows[loop.index0] }}, {{ new_columns[loop.index0] }}){% if not loop.last %}; {% endif %}{% endfor %}.

  The sheets are transparent, so a cell appears shaded if it is shaded on either sheet. The resulting pattern
  has these four cells of Q together with the cells {% for r in p_rows
  %}({{ r }}, {{ p_columns[loop.index0] }}){% if not loop.last %}, {% endif %}{% endfor %} of P.

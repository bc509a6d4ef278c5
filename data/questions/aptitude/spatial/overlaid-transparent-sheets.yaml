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
text: |
  P and Q are transparent square sheets with some cells shaded. Q is turned over about its dashed
  centre line and laid exactly on P.
figure: aptitude.tiles.two_sheets
pools:
  - prompt: Which one of the following patterns is seen?
    figure:
      use: aptitude.tiles.overlay
      with: {change: mirror}
    right:
      - {}
    wrong:
      - with: {change: '''none'''}
        why: Q has been laid on P without being turned over.
      - with: {change: other}
        why: Q has been turned over about the other centre line.
      - with: {change: '''half'''}
        why: Q has been rotated through 180° instead of being turned over.
      - with: {first: second, second: first}
        why: P has been turned over instead of Q.
solution: |
  Turning Q over about its {{ mirror }} centre line reverses the order of its
  {% if mirror == 'vertical' %}columns{% else %}rows{% endif %}. A cell then looks shaded if it is
  shaded in P or in the reversed Q.

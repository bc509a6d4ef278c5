title: The next figure of a series
exams: [gate]
difficulty: medium
level: multi-step
givens:
  dot: {from: 0, to: 7, step: 1, exact: true}
  hop: {of: [1, 2, 3, -1, -2, -3], exact: true}
  arrow: {from: 0, to: 7, step: 1, exact: true}
  turn: {of: [1, 2, -1, -2, 3], exact: true}
let:
  next_dot: dot + 4 * hop
  next_arrow: arrow + 4 * turn
  angle: 45 * abs(turn)
require:
  - hop != turn
text: The first four figures of a series are shown.
figure: aptitude.tiles.dot_and_arrow_series
pools:
  - prompt: Which one of the following is the fifth figure?
    figure:
      use: aptitude.tiles.dot_and_arrow
      with: {dot: next_dot, arrow: next_arrow}
    right:
      - {}
    wrong:
      - with: {dot: next_dot - hop}
        why: The dot has not moved on from the fourth figure.
      - with: {arrow: next_arrow + turn}
        why: The arrow has been turned twice.
      - with: {dot: next_dot - hop, arrow: next_arrow + turn}
        why: The dot has not moved on, and the arrow has been turned twice.
solution: |
  Follow the two elements separately. At each step the dot moves {{ hop|abs }} of the eight places round
  the border, {% if hop > 0 %}anticlockwise{% else %}clockwise{% endif %}. The arrow turns
  through {{ angle }}° {% if turn > 0 %}anticlockwise{% else %}clockwise{% endif %}. Apply both changes
  once to the fourth figure.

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
  places: "['middle right', 'top right', 'top middle', 'top left', 'middle left', 'bottom left', 'bottom middle', 'bottom right']"
  ways: "['right', 'up and right', 'up', 'up and left', 'left', 'down and left', 'down', 'down and right']"
  d: (dot + 16 + hop * [0, 1, 2, 3, 4]) % 8
  a: (arrow + 16 + turn * [0, 1, 2, 3, 4]) % 8
  dots: '[places[d[0]], places[d[1]], places[d[2]], places[d[3]], places[d[4]]]'
  arrows: '[ways[a[0]], ways[a[1]], ways[a[2]], ways[a[3]], ways[a[4]]]'
  hops: abs(hop)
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
        why: The dot remains at the {{ dots[3] }}, as in figure 4; it must move to the {{ dots[4] }}.
      - with: {arrow: next_arrow + turn}
        why: The arrow is rotated through {{ angle }}° twice from figure 4, instead of once.
      - with: {dot: next_dot - hop, arrow: next_arrow + turn}
        why: The dot remains as in figure 4, and the arrow is rotated through {{ angle }}° twice instead of
          once.
solution: |
  Follow the dot and the arrow separately.

  | Figure | Position of the dot | Direction of the arrow |
  |:--|:--|:--|
  {% for place in dots[0:4] %}| {{ loop.index }} | {{ place }} | {{ arrows[loop.index0] }} |
  {% endfor %}
  Counting the corners and the midpoints of the sides, the dot moves {{ hops }}
  position{% if hops > 1 %}s{% endif %} {% if hop > 0 %}anticlockwise{% else %}clockwise{% endif %} at each
  step. The arrow rotates through {{ angle }}° {% if turn > 0 %}anticlockwise{% else %}clockwise{% endif %} at
  each step. One more step from figure 4 puts the dot at the {{ dots[4] }}, with the arrow
  pointing {{ arrows[4] }}.

title: Fewest cubes in a stack with given views
exams: [gate]
difficulty: medium
level: insight
givens:
  front: {from: 1, to: 4, step: 1, length: 3, exact: true}
  side: {from: 1, to: 4, step: 1, length: 3, exact: true}
let:
  fours: max(sum(front // 4), sum(side // 4))
  threes: max(sum(1 - sign(abs(front - 3))), sum(1 - sign(abs(side - 3))))
  twos: max(sum(1 - sign(abs(front - 2))), sum(1 - sign(abs(side - 2))))
  fewest: 9 + 3 * fours + 2 * threes + twos
  in_front: '[sum(front // 4), sum(1 - sign(abs(front - 3))), sum(1 - sign(abs(front - 2)))]'
  in_side: '[sum(side // 4), sum(1 - sign(abs(side - 3))), sum(1 - sign(abs(side - 2)))]'
require:
  - max(front) == max(side)
  - max(front) >= 3
  - min(front) < max(front)
  - min(side) < max(side)
text: |
  Identical cubes are stacked in columns on a floor, with no gap under any cube. The front, side and top
  views of the stack are shown.
figure: aptitude.solids.three_views
ask:
  fewest:
    prompt: The minimum possible number of cubes in the stack
    tolerance: exact
    options_between: ['0', 12 * fewest]
    slips:
      - value: sum(front) + sum(side) + 3
        why: This uses separate columns for the front and side views, but one column can give its height to
          both.
      - value: sum(front + side[0] - abs(front - side[0])) / 2 + sum(front + side[1] - abs(front - side[1])) / 2 + sum(front
          + side[2] - abs(front - side[2])) / 2
        why: This is the maximum possible number, with every column as tall as the two views allow.
      - value: sum(front) + sum(side) + 9
        why: This adds the squares of the three views, and so counts some cubes more than once.
      - value: fewest - 9
        why: This omits the 9 cubes of the bottom layer.
      - value: sum(front) + 6
        why: This satisfies the front and top views, but not the side view.
      - value: 3 * sum(front)
        why: This repeats the front view in all three rows, but each height is needed in one row only.
solution: |
  The top view shows 9 squares, so the bottom layer has 9 cubes. The front view shows the heights {{ front }},
  and the side view shows {{ side }}.

  One column is seen in both views, so it can provide the same height in each. The number of columns needed of
  any height is therefore the larger of its counts in the two views. All other columns have one cube.

  | Height | In front view | In side view | Columns needed | Cubes above the bottom layer |
  |--:|--:|--:|--:|--:|
  {% if fours > 0 %}| 4 | {{ in_front[0] }} | {{ in_side[0] }} | {{ fours }} | {{ fours }} × 3 |
  {% endif %}{% if threes > 0 %}| 3 | {{ in_front[1] }} | {{ in_side[1] }} | {{ threes }} | {{ threes }} × 2 |
  {% endif %}{% if twos > 0 %}| 2 | {{ in_front[2] }} | {{ in_side[2] }} | {{ twos }} | {{ twos }} × 1 |
  {% endif %}
  The minimum number of cubes is
  $9{% if fours > 0 %} + {{ fours }} \times 3{% endif %}{% if threes > 0 %} + {{ threes }} \times 2{% endif %}{% if twos > 0 %} + {{ twos }} \times 1{% endif %} = {{ fewest }}$.
examples:
  - source: A search over all stacks that have these views.
    givens: {front: [3, 4, 1], side: [1, 4, 2]}
    answers: {fewest: 15}

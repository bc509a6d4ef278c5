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
require:
  - max(front) == max(side)
  - max(front) >= 3
  - min(front) < max(front)
  - min(side) < max(side)
text: |
  Equal cubes are stacked in columns on a floor, with no gap under any cube. The front, side and top
  views of the stack are shown.
figure: aptitude.solids.three_views
ask:
  fewest:
    prompt: The minimum possible number of cubes in the stack
    tolerance: exact
    options_between: ['0', 12 * fewest]
    slips:
      - value: sum(front) + sum(side) + 3
        why: One tall column can supply its height to both views.
      - value: sum(front + side[0] - abs(front - side[0])) / 2 + sum(front + side[1] - abs(front - side[1])) / 2 + sum(front
          + side[2] - abs(front - side[2])) / 2
        why: That is the maximum possible number.
      - value: sum(front) + sum(side) + 9
        why: That adds the squares of the three views, so it counts cubes more than once.
      - value: fewest - 9
        why: That leaves out the bottom layer.
      - value: sum(front) + 6
        why: That satisfies the front and top views, but not the side view.
      - value: 3 * sum(front)
        why: The rows behind need not repeat the front view.
solution: |
  The top view needs 9 cubes in the bottom layer. One column can give its height to both of the other
  views, so each height is needed only as often as it occurs in the view that has more of it. The
  numbers of columns of heights 4, 3 and 2 are thus {{ fours }}, {{ threes }} and {{ twos }}. The total is
  $9 + 3 \times {{ fours }} + 2 \times {{ threes }} + {{ twos }} = {{ fewest }}$.
examples:
  - source: A search over all stacks that have these views.
    givens: {front: [3, 4, 1], side: [1, 4, 2]}
    answers: {fewest: 15}

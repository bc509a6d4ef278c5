title: The outline of a stepped block seen from one side
exams: [gate]
difficulty: medium
level: multi-step
family: stepped-block
givens:
  heights: {of: [[4, 3, 1, 2, 2, 1, 2, 1, 1], [3, 3, 2, 3, 1, 1, 1, 1, 1], [4, 2, 2, 3, 2, 1, 1, 1, 1], [3, 2, 1, 3, 2,
        1, 2, 1, 1], [4, 4, 2, 3, 2, 1, 2, 1, 1], [4, 2, 1, 4, 2, 1, 3, 1, 1]], exact: true}
  side: {of: [left, right]}
let:
  from_left: heights[0:3]
  from_right: '[heights[6], heights[3], heights[0]]'
  seen: from_left if side == 'left' else from_right
  other: from_right if side == 'left' else from_left
  nearest: heights[6:9] if side == 'left' else [heights[8], heights[5], heights[2]]
text: The solid shown is built from equal cubes, in nine columns with no gaps in them.
figure: aptitude.solids.block_with_arrow
pools:
  - prompt: Which one of the following is its outline, viewed horizontally in the direction of the arrow?
    figure:
      use: aptitude.solids.outline
      with: {columns: seen}
    right:
      - {}
    wrong:
      - with: {columns: '[seen[2], seen[1], seen[0]]'}
        why: That is the outline from the opposite side.
      - with: {columns: other}
        why: That is the outline from the other visible side.
      - with: {columns: '[other[2], other[1], other[0]]'}
        why: That is the outline from a direction at right angles to the arrow.
      - with: {columns: nearest}
        why: That is the nearest row alone; the taller columns behind it also show.
solution: |
  Each part of the outline is as tall as the tallest column along that line of sight. From the
  viewer's left to right, these heights are {{ seen }} cubes.

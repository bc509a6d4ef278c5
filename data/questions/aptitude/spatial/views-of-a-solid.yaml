title: The outline of a stepped block seen from one side
exams: [gate]
difficulty: medium
level: direct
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
  left_line: '[heights[6], heights[3], heights[0]] if side == ''left'' else [heights[8], heights[7], heights[6]]'
  middle_line: '[heights[7], heights[4], heights[1]] if side == ''left'' else [heights[5], heights[4], heights[3]]'
  right_line: '[heights[8], heights[5], heights[2]] if side == ''left'' else [heights[2], heights[1], heights[0]]'
text: The solid shown is made of identical cubes, stacked in nine columns without gaps.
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
        why: This is the outline seen from the opposite side, with left and right interchanged.
      - with: {columns: other}
        why: This is the outline seen from the other front side, at right angles to the arrow.
      - with: {columns: '[other[2], other[1], other[0]]'}
        why: This is the outline seen from behind the solid, looking at right angles to the arrow.
      - with: {columns: nearest}
        why: That is the nearest row alone; the taller columns behind it also show.
solution: |
  Along the arrow, three columns stand one behind another in each line of sight, and the outline shows the
  height of the tallest of them.

  | Line of sight | Heights, from nearest to farthest | Height seen |
  |:--|:--|--:|
  | Viewer's left | {{ left_line }} | {{ seen[0] }} |
  | Middle | {{ middle_line }} | {{ seen[1] }} |
  | Viewer's right | {{ right_line }} | {{ seen[2] }} |

  From left to right, the outline has the heights {{ seen }}.

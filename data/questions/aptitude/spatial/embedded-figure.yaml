title: The drawing in which a shape is hidden
exams: [gate]
difficulty: easy
level: direct
givens:
  shape: {from: 0, to: 3, step: 1, exact: true}
  across: {of: [0, 1], exact: true}
  up: {of: [0, 1], exact: true}
  pattern: {from: 1, to: 999, step: 1, exact: true}
let:
  start: across + (1 if shape == 3 else 0)
text: The shape shown is embedded in one of the four figures below, at the same size and without rotation or
  reflection.
figure: aptitude.hidden_shapes.target
solution_figure: aptitude.hidden_shapes.target_in_drawing
pools:
  - prompt: Which one of the figures contains the shape?
    figure: aptitude.hidden_shapes.drawing_option
    right:
      - variant: same
    wrong:
      - variant: mirrored
        why: This figure contains the left-to-right mirror image of the shape, but not the shape as given.
      - variant: inverted
        why: This figure contains the top-to-bottom mirror image of the shape, but not the shape as given.
      - variant: rotated
        why: This figure contains the shape rotated through 180°, but not the shape as given.
solution: |
  Take one-third of the side of the square frame as one step. Starting from the left end of its lowest side, the
  outline of the shape runs {% if shape == 0 %}two steps right, one up, one left, one diagonally up to the left,
  and two down{% elif shape == 1 %}one step right, one diagonally up to the right, one up, one diagonally down
  to the left, one left, and one down{% elif shape == 2 %}two steps right, one diagonally up to the left, one
  up, one diagonally down to the left, and one down{% else %}one step right, one up, one diagonally up to the
  left, one left, one diagonally down to the right, and one down{% endif %}.

  This whole path can be traced in only one of the figures. There it starts {% if start == 0 %}on the left side
  of the frame{% else %}{{ start }} step{% if start > 1 %}s{% endif %} from the left side of the
  frame{% endif %}, {% if up == 0 %}on{% else %}one step above{% endif %} the bottom edge, as shown in heavy
  lines.

title: The drawing in which a shape is hidden
exams: [gate]
difficulty: easy
level: direct
givens:
  shape: {from: 0, to: 3, step: 1, exact: true}
  across: {of: [0, 1], exact: true}
  up: {of: [0, 1], exact: true}
  pattern: {from: 1, to: 999, step: 1, exact: true}
text: |
  The shape shown is hidden in one of four drawings, at the same size and without being rotated or
  reflected.
figure: aptitude.hidden_shapes.target
solution_figure: aptitude.hidden_shapes.target_in_drawing
pools:
  - prompt: Which drawing contains it?
    figure: aptitude.hidden_shapes.drawing_option
    right:
      - variant: same
    wrong:
      - variant: mirrored
        why: This drawing holds the shape reflected left to right, but not as given.
      - variant: inverted
        why: This drawing holds the shape reflected top to bottom, but not as given.
      - variant: rotated
        why: This drawing holds the shape rotated through 180°, but not as given.
solution: |
  Look for the sloping sides first, and then trace the rest of the outline from them. The figure shows
  the shape in heavy lines within the right drawing.

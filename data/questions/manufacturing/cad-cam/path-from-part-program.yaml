title: Choosing the path of a part program
exams: [gate, ese]
difficulty: medium
level: direct
family: g-codes
givens:
  run: {of: [30, 40], exact: true}
  radius: {of: [10, 15], exact: true}
  back: {of: [10, 20], exact: true}
  code: {of: [2, 3], exact: true}
let:
  arc_x: run + radius
  last_x: arc_x - back
  last_y: radius + 20
text: |
  A tool starts at the origin and runs this program in the XY plane. Each arc is a quarter circle.

  | Block | Words |
  |---|---|
  | N10 | G90 G01 X{{ run }} Y0 F100 |
  | N20 | G0{{ code }} X{{ arc_x }} Y{{ radius }} R{{ radius }} |
  | N30 | G91 G01 X0 Y20 |
  | N40 | X−{{ back }} Y0 |
pools:
  - prompt: Which is its path, seen from +Z?
    figure: manufacturing.modelling.path_option
    right:
      - {variant: correct}
    wrong:
      - {variant: other-arc, why: 'G02 turns clockwise, and G03 anticlockwise.'}
      - {variant: absolute, why: 'G91 is modal, so N40 is incremental too.'}
      - {variant: other-arc-absolute, why: 'The arc turns the wrong way, and G91 still holds in N40.'}
      - {variant: chord, why: 'N20 is a circular move, not a straight one.'}
solution: |
  G90 makes the coordinates absolute, so N10 is a straight move to $({{ run }}, 0)$. In N20, G0{{ code }} gives {% if code == 2 %}a clockwise{% else %}an anticlockwise{% endif %} arc to $({{ arc_x }}, {{ radius }})$. G91 in N30 makes the coordinates incremental, and it remains active in N40. So the tool moves 20 up to $({{ arc_x }}, {{ last_y }})$, and then {{ back }} to the left, to $({{ last_x }}, {{ last_y }})$.

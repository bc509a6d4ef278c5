title: The CNC block for a circular arc
exams: [gate, ese]
difficulty: medium
level: direct
family: g-codes
givens:
  centre_x: {from: 50, to: 90, step: 10}
  centre_y: {from: 35, to: 75, step: 10}
  radius: {of: [10, 15, 20, 25, 30]}
  path:
    rows:
      - {from_x: 1, from_y: 0, to_x: 0, to_y: 1, code: G03, other: G02}
      - {from_x: 0, from_y: 1, to_x: -1, to_y: 0, code: G03, other: G02}
      - {from_x: -1, from_y: 0, to_x: 0, to_y: -1, code: G03, other: G02}
      - {from_x: 0, from_y: -1, to_x: 1, to_y: 0, code: G03, other: G02}
      - {from_x: 0, from_y: 1, to_x: 1, to_y: 0, code: G02, other: G03}
      - {from_x: -1, from_y: 0, to_x: 0, to_y: 1, code: G02, other: G03}
      - {from_x: 0, from_y: -1, to_x: -1, to_y: 0, code: G02, other: G03}
      - {from_x: 1, from_y: 0, to_x: 0, to_y: -1, code: G02, other: G03}
let:
  start_x: centre_x + radius * from_x
  start_y: centre_y + radius * from_y
  end_x: centre_x + radius * to_x
  end_y: centre_y + radius * to_y
  offset_x: centre_x - start_x
  offset_y: centre_y - start_y
  back_x: start_x - centre_x
  back_y: start_y - centre_y
  late_x: centre_x - end_x
  late_y: centre_y - end_y
  move_x: end_x - start_x
  move_y: end_y - start_y
text: >
  The centre of a milling cutter is to follow the quarter circle shown, from P ({{ start_x }}, {{ start_y }}) to
  Q ({{ end_x }}, {{ end_y }}) about C ({{ centre_x }}, {{ centre_y }}), as seen from the positive $Z$ axis. The coordinates are in mm, and G17 and G90 are active. The controller takes I and J as increments from the start of the arc.
figure: manufacturing.cad_cam.quarter_arc
pools:
  - prompt: The block that makes this move is
    right: ['{{ code }} X{{ end_x }} Y{{ end_y }} I{{ offset_x }} J{{ offset_y }}']
    wrong:
      - text: '{{ other }} X{{ end_x }} Y{{ end_y }} I{{ offset_x }} J{{ offset_y }}'
        why: G02 is clockwise and G03 anticlockwise; this block goes the long way round.
      - text: '{{ code }} X{{ end_x }} Y{{ end_y }} I{{ back_x }} J{{ back_y }}'
        why: I and J run from the start to the centre, not from the centre to the start.
      - text: '{{ code }} X{{ end_x }} Y{{ end_y }} I{{ late_x }} J{{ late_y }}'
        why: I and J are measured from the start of the arc, not from its end.
      - text: '{{ other }} X{{ end_x }} Y{{ end_y }} I{{ back_x }} J{{ back_y }}'
        why: Both the sense of the arc and the direction of the centre's offset are reversed.
      - text: '{{ code }} X{{ move_x }} Y{{ move_y }} I{{ offset_x }} J{{ offset_y }}'
        why: Under G90, X and Y are the coordinates of the end point, not increments.
      - text: '{{ other }} X{{ start_x }} Y{{ start_y }} I{{ late_x }} J{{ late_y }}'
        why: That block cuts the arc from Q to P.
solution: >
  The move is {% if code == 'G02' %}clockwise{% else %}anticlockwise{% endif %}, so the code is {{ code }}. Under G90, X and Y are the
  coordinates of Q. The centre's offsets from P are $I = {{ centre_x }} - {{ start_x }} = {{ offset_x }}$ and
  $J = {{ centre_y }} - {{ start_y }} = {{ offset_y }}$.

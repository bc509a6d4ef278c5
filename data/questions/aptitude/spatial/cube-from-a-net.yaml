title: The cube that a net folds into
exams: [gate]
difficulty: hard
level: insight
givens:
  net:  # the eleven nets of a cube; a cell is 10 × row + column
    of: [[0, 10, 11, 12, 13, 20], [0, 10, 11, 12, 13, 21], [0, 10, 11, 12, 13, 22], [0, 10, 11, 12, 13, 23],
      [1, 10, 11, 12, 13, 21], [1, 10, 11, 12, 13, 22], [0, 1, 11, 12, 13, 21], [0, 1, 11, 12, 13, 22],
      [0, 1, 11, 12, 13, 23], [0, 1, 11, 12, 22, 23], [0, 1, 2, 12, 13, 14]]
  marks: {of: [blank, shaded, disc, ring, cross, four dots], length: 6, distinct: true}
  turn: {from: 0, to: 11, step: 1}
  candidates: {of: [folded, mirrored, opposed, opposed and mirrored], length: 4, distinct: true}
unprinted: [candidates, turn]
solver: aptitude.spatial.folded_net
let:
  names: "['P', 'Q', 'R', 'S']"
  answer: names[place - 1]
  mirrored: names[index(candidates, 'mirrored')]
  opposed: sorted([index(candidates, 'opposed'), index(candidates, 'opposed and mirrored')])
  ruled_out: '[names[opposed[0]], names[opposed[1]]]'
  clash: views[index(candidates, 'opposed')][0:2]
text: The sheet shown in the figure is folded along its lines to form a cube, with the markings on the
  outside.
figure: aptitude.spatial.net_and_cubes
ask:
  place:
    prompt: Which one of P, Q, R and S can be a view of the cube so formed?
    choices: {1: P, 2: Q, 3: R, 4: S}
    slips:
      - value: index(candidates, 'mirrored') + 1
        why: These three faces do meet at a corner, but here the order {{ corner[0] }}, {{ corner[1] }},
          {{ corner[2] }} runs anticlockwise instead of clockwise.
      - value: opposed[0] + 1
        why: It shows the faces {{ clash }} side by side, but they are opposite faces of the cube.
      - value: opposed[1] + 1
        why: It shows the faces {{ clash }} side by side, but they are opposite faces of the cube.
solution: |
  Two squares of the sheet become opposite faces if they lie in a straight line with one square between them, or
  at the two ends of a Z-shaped strip. Naming each face by its marking, the opposite pairs here are:
  {{ opposites[0] }}; {{ opposites[1] }}; {{ opposites[2] }}.

  Opposite faces cannot be seen together. Views {{ ruled_out }} both show {{ clash }}, so they are ruled out.

  The other two views show three faces that meet at one point of the sheet. Going clockwise round that point,
  the order is {{ corner[0] }}, {{ corner[1] }}, {{ corner[2] }}, and folding does not change this order as seen
  from outside. Round the nearest corner of the cube, this order runs anticlockwise in {{ mirrored }} and
  clockwise in {{ answer }}. Hence the correct view is {{ answer }}.
examples:
  - source: In a cross, alternate faces of the strip of four are opposite, and so are the two arms.
    givens: {net: [1, 10, 11, 12, 13, 21], marks: [blank, cross, disc, ring, shaded, four dots], turn: 0,
      candidates: [mirrored, folded, opposed, opposed and mirrored]}
    answers: {opposites: [[blank, four dots], [cross, ring], [disc, shaded]], corner: [blank, disc, cross], place: 2}

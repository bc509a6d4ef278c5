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
text: The net shown is folded into a cube, with its marked side outwards.
figure: aptitude.spatial.net_and_cubes
ask:
  place:
    prompt: Which of P, Q, R and S can be a view of that cube?
    choices: {1: P, 2: Q, 3: R, 4: S}
    slips:
      - value: index(candidates, 'mirrored') + 1
        why: Those three faces do meet, but they run the other way round their corner.
      - value: opposed[0] + 1
        why: Two of those faces are opposite each other, and cannot be seen together.
      - value: opposed[1] + 1
        why: Two of those faces are opposite each other, and cannot be seen together.
solution: |
  Folding puts these faces opposite each other: {{ opposites[0] }}; {{ opposites[1] }}; {{ opposites[2] }}.
  Opposite faces cannot be seen together, which rules out {{ ruled_out }}.

  The other two views show three faces that meet at one point of the net. Clockwise round that point
  they run {{ corner[0] }}, {{ corner[1] }}, {{ corner[2] }}, and folding keeps this order as seen from
  outside. {{ answer }} has this order, and {{ mirrored }} has the reverse.
examples:
  - source: In a cross, alternate faces of the strip of four are opposite, and so are the two arms.
    givens: {net: [1, 10, 11, 12, 13, 21], marks: [blank, cross, disc, ring, shaded, four dots], turn: 0,
      candidates: [mirrored, folded, opposed, opposed and mirrored]}
    answers: {opposites: [[blank, four dots], [cross, ring], [disc, shaded]], corner: [blank, disc, cross], place: 2}

title: Direction of the Coriolis acceleration
exams: [gate, ese]
difficulty: easy
level: direct
family: coriolis
givens:
  angle:
    of: [30, 45, 60]
    unit: degree
  sense:
    of: [clockwise, anticlockwise]
  sliding:
    of: [outwards, inwards]
let:
  heading: {formula: angle + (0° if sliding == 'outwards' else 180°) + (-90° if sense == 'clockwise' else 90°), unit: degree}
text: A block slides {{ sliding }} along a link that turns {{ sense }}, as shown.
figure: machines.linkages.sliding_block
pools:
  - prompt: Which arrow shows the direction of its Coriolis acceleration? The dotted line is the link.
    figure: machines.linkages.arrow_option
    right:
      - {}
    wrong:
      - with: {heading: heading + 180°}
        why: The sliding velocity was turned against the rotation of the link.
      - with: {heading: angle + 180°}
        why: That is the direction of the centripetal acceleration.
      - with: {heading: angle}
        why: The Coriolis acceleration is across the link, not along it.
solution: |
  The Coriolis acceleration is $2\,\omega \times v$. Its direction is that of the sliding velocity ({{ sliding }} along the link), turned through 90° in the sense of the link's rotation ({{ sense }}).

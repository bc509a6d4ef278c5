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
text: A block slides {{ sliding }} along a link that rotates {{ sense }}, as shown.
figure: machines.linkages.sliding_block
pools:
  - prompt: With the link shown dotted, which arrow gives the direction of the Coriolis acceleration of the block?
    figure: machines.linkages.arrow_option
    right:
      - {}
    wrong:
      - with: {heading: heading + 180°}
        why: This turns the sliding velocity through 90° against the rotation of the link, instead of with it.
      - with: {heading: angle + 180°}
        why: That is the direction of the centripetal acceleration.
      - with: {heading: angle}
        why: The Coriolis acceleration is across the link, not along it.
solution: |
  The Coriolis acceleration is $2\,\vec\omega \times \vec v$, where $\vec v$ is the velocity of sliding. Its direction is therefore that of the sliding
  velocity ({{ sliding }} along the link), turned through 90° in the sense of the link's rotation ({{ sense }}). It is perpendicular to the link, and points
  {% if (sliding == 'outwards') == (sense == 'anticlockwise') %}upwards and to the left{% else %}downwards and to the right{% endif %}.

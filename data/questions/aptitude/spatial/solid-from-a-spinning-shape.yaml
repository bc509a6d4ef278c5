title: The solid swept out by a spinning shape
exams: [gate]
difficulty: easy
level: direct
pools:
  - prompt: |
      A right-angled triangle is rotated through a full turn about its hypotenuse. Which solid does it
      sweep out?
    right: [Two cones joined at their bases]
    wrong:
      - text: A single cone with a flat base
        why: That comes from rotation about one of the shorter sides.
      - text: Two cones joined at their tips
        why: The solid is widest between its ends, not narrowest.
      - text: A cylinder with a conical hollow
        why: No side of the triangle is parallel to the axis.
    solution: |
      The perpendicular from the right angle sweeps out a disc, and each shorter side sweeps out a cone on
      it.
  - prompt: |
      A rectangle is rotated through a full turn about a line in its plane that is parallel to one side
      and does not touch it. Which solid does it sweep out?
    right: [A hollow cylinder]
    wrong:
      - text: A solid cylinder
        why: That needs the axis to touch the rectangle.
      - text: A frustum of a cone
        why: No side slopes towards the axis.
      - text: A rectangular block
        why: Every section at right angles to the axis is circular.
    solution: The near and far sides sweep out two cylinders about the same axis.
  - prompt: |
      A trapezium has two right angles. It is rotated through a full turn about the side that joins them.
      Which solid does it sweep out?
    right: [A frustum of a cone]
    wrong:
      - text: A complete cone
        why: The sloping side does not reach the axis.
      - text: A cylinder topped by a cone
        why: That comes from rotation about the longer parallel side.
      - text: A hollow cylinder
        why: The shape touches the axis, and its outer side slopes.
    solution: The two parallel sides sweep out discs of different radii, and the sloping side joins their rims.
  - prompt: |
      A circular disc is rotated through a full turn about a line in its plane that does not touch it.
      Which solid does it sweep out?
    right: [A ring of circular section]
    wrong:
      - text: A solid sphere
        why: That needs the axis to be a diameter.
      - text: A hollow sphere
        why: No part of the solid reaches the axis.
      - text: A tube with straight walls
        why: That comes from a rectangle.
    solution: The centre of the disc travels round a circle, making a torus.

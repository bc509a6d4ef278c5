title: The solid swept out by a spinning shape
exams: [gate]
difficulty: easy
level: direct
pools:
  - prompt: |
      A right-angled triangle is rotated through 360° about its hypotenuse. Which solid is
      generated?
    right: [Two cones joined at their bases]
    wrong:
      - text: A single cone with a flat base
        why: That comes from rotation about one of the shorter sides.
      - text: Two cones joined at their tips
        why: The solid is widest between its ends, not narrowest.
      - text: A cylinder with a conical hollow
        why: No side of the triangle is parallel to the axis.
    solution: |
      Every point of the triangle describes a circle about the axis. The perpendicular from the right angle to
      the hypotenuse divides it into two smaller right-angled triangles. Each rotates about one of its own
      perpendicular sides and generates a cone. The perpendicular is the base radius of both, so the solid is
      two cones joined at their bases.
  - prompt: |
      A rectangle is rotated through 360° about a line in its plane. The line is parallel to one side
      and lies wholly outside the rectangle. Which solid is generated?
    right: [A hollow cylinder]
    wrong:
      - text: A solid cylinder
        why: That needs the axis to touch the rectangle.
      - text: A frustum of a cone
        why: No side slopes towards the axis.
      - text: A rectangular block
        why: Every section at right angles to the axis is circular.
    solution: |
      Every point of the rectangle describes a circle about the axis. The side nearer the axis generates an
      inner cylindrical surface, and the farther side an outer one. The rectangle fills only the space between
      them, so the solid is a hollow cylinder.
  - prompt: |
      A trapezium has two right angles. It is rotated through 360° about the side that joins them.
      Which solid is generated?
    right: [A frustum of a cone]
    wrong:
      - text: A complete cone
        why: The sloping side does not reach the axis.
      - text: A cylinder topped by a cone
        why: That comes from rotation about the longer parallel side.
      - text: A hollow cylinder
        why: The shape touches the axis, and its outer side slopes.
    solution: |
      The two parallel sides are perpendicular to the axis, so they generate two circular ends of different
      radii. The sloping side generates a conical surface that joins the two rims without reaching the axis. The
      solid is a frustum of a cone.
  - prompt: |
      A circular disc is rotated through 360° about a line in its plane that does not touch it.
      Which solid is generated?
    right: [A ring of circular section]
    wrong:
      - text: A solid sphere
        why: That needs the axis to be a diameter.
      - text: A hollow sphere
        why: No part of the solid reaches the axis.
      - text: A tube with straight walls
        why: That comes from a rectangle.
    solution: |
      The centre of the disc describes a circle about the axis, and every section of the solid through the axis
      is the same disc. As the disc does not touch the axis, a hole is left in the middle. The solid is a ring
      of circular section (a torus).

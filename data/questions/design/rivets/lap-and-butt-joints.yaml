title: Riveted lap and butt joints
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: Distinguish between a riveted lap joint and a riveted butt joint.
points:
  - of:
      - text: In a lap joint the plates overlap, so the pulls are out of line and bend the joint.
        terms: [overlap | overlapping | overlaps]
      - text: In a butt joint the plates lie edge to edge, and are riveted to one or two cover plates.
        terms: [cover | strap | straps]
solution: |
  In a **lap joint** the plates overlap and the rivets pass through both. It is simple, but the two pulls are out
  of line by one plate thickness, and so form a couple that bends the joint.

  In a **butt joint** the plates lie edge to edge, and the load crosses through one or two cover plates. With two
  covers the pulls are in line and the rivets are in double shear, so the joint is stronger.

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
  In a lap joint the plates overlap, so the pulls are out of line and bend the joint.

  In a butt joint the plates lie edge to edge, and are riveted to one or two cover plates.

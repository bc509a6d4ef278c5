title: Assumptions of truss analysis
exams: [ese, rpsc, diploma]
difficulty: easy
level: recall
text: >
  State three assumptions made in analysing a plane truss, and what follows from them for each member.
points:
  - of:
      - text: The members are joined by frictionless pins.
        terms: [pin | pins | pinned | hinged]
      - text: The loads act only at the joints.
        terms: [loads | load, joints | joint]
      - text: The members are straight, and their own weight is neglected.
        terms: [weight | weightless | straight]
      - text: Each member therefore carries only an axial force.
        terms: [axial | tension | two-force]
solution: |
  The members are joined by frictionless pins, so no moment passes into the end of a member.

  The loads act only at the joints, so no transverse load acts on a member between its ends.

  The members are straight, and their weight is small enough to neglect.

  Each member is thus held by just two forces, one at each end. These can balance only if they are equal, opposite
  and along the member. It therefore carries an axial force alone, tension or compression, and does not bend.

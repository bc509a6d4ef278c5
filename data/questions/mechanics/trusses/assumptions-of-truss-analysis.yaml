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
  The members are joined by frictionless pins.

  The loads act only at the joints.

  The members are straight, and their own weight is neglected.

  Each member therefore carries only an axial force.

title: Design for strength and for rigidity
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: Distinguish between designing a part for strength and designing it for rigidity.
points:
  - of:
      - text: Design for strength keeps the stress below an allowable value, so that the part does not yield or break.
        terms: [stress]
      - text: Design for rigidity keeps the deflection or twist within a limit.
        terms: [deflection | deformation | twist]
solution: |
  Design for strength keeps the stress below an allowable value, so that the part does not yield or break.

  Design for rigidity keeps the deflection or twist within a limit.

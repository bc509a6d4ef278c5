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
  Design for **strength** ensures that the part does not yield or break. The stress is kept below an allowable value,
  as in a crane hook, and a stronger steel permits a smaller part.

  Design for **rigidity** ensures that the part does not deform too much to perform its function. The deflection or twist is kept
  within a limit, as in a lathe spindle. A stronger steel does not help here, since all steels have nearly the same
  elastic modulus.

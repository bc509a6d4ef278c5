title: Fulcrum pin of a lever
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: On what basis is the fulcrum pin of a lever sized, and why is its hole bushed?
points:
  - of:
      - text: The pin is sized for a low bearing pressure, which retains the lubricant, and is then checked in shear and bending.
        terms: [bearing pressure | bearing stress]
      - text: The bush takes the wear and is cheap to replace.
        terms: [wear | replace | replaced]
solution: |
  The pin is sized for a low bearing pressure, which retains the lubricant, and is then checked in shear and bending.

  The bush takes the wear and is cheap to replace.

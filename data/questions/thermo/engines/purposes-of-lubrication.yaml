title: What an engine's oil does
exams: [rpsc, ssc, diploma]
difficulty: easy
level: recall
text: State four functions of the lubricating oil in an engine.
points:
  - take: 4
    of:
      - text: It reduces friction and wear.
        terms: [friction | wear]
      - text: It cools the pistons and bearings.
        terms: [cools | cooling | heat]
      - text: It seals the piston rings.
        terms: [seals | seal | sealing]
      - text: It carries away dirt.
        terms: [cleans | cleaning | dirt | debris]
      - text: It protects against corrosion.
        terms: [corrosion | rust]
solution: |
  The oil reduces friction and wear, cools the pistons and bearings, seals the rings against the cylinder, carries dirt to the filter, and protects the parts from corrosion.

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
  Any four of the following:

  1. It reduces friction and wear by keeping a film between the moving surfaces.
  2. It cools the pistons and bearings by carrying their heat to the sump.
  3. It seals the gap between the piston rings and the cylinder wall against the leakage of gas.
  4. It cleans the engine by carrying dirt, carbon and metal particles to the filter.
  5. It protects the parts from corrosion by the acidic products of combustion.

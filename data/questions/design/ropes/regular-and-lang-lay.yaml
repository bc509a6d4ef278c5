title: Regular lay and Lang's lay
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: Distinguish between regular lay and Lang's lay in a wire rope.
points:
  - of:
      - text: In regular lay, the wires of a strand and the strands of the rope are twisted in opposite directions, so the rope resists
          untwisting.
        terms: [opposite]
      - text: In Lang's lay, both are twisted in the same direction, which gives more flexibility and better wear resistance.
        terms: [same]
solution: |
  In regular lay, the wires of a strand and the strands of the rope are twisted in opposite directions, so the rope resists untwisting.

  In Lang's lay, both are twisted in the same direction, which gives more flexibility and better wear resistance.

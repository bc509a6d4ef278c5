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
  A rope is twisted twice: wires into strands, and then strands into the rope.

  In **regular lay** the two twists are in opposite directions. Each checks the other, so the rope resists
  untwisting and kinking.

  In **Lang's lay** they are in the same direction. A longer piece of each wire lies on the surface, so the rope
  wears more slowly and is more flexible. It tends to unwind, and must not carry a load that is free to spin.

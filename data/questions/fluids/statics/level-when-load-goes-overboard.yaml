title: Water level when a load leaves a boat
exams: [gate, ese]
difficulty: medium
level: insight
text: |
  A small tank holds fresh water, none of which spills or evaporates.
pools:
  - prompt: A toy boat floating in it carries a steel block. The block is taken out of the boat and dropped into the water. The water level in the tank
    right:
      - text: falls
    wrong:
      - text: rises
        why: In the boat the steel displaced its weight of water; sunk, it displaces only its smaller volume.
      - text: stays the same
        why: That holds only for a load that floats afterwards.
      - text: rises or falls, depending on the shape of the boat
        why: The volume displaced depends on weights and densities, not on the shape.
    solution: In the boat, the block displaces its own weight of water. On the bottom it displaces only its own volume, which
      is less because steel is denser than water. So the level falls.
  - prompt: A toy boat floating in it carries a block of pine. The block is taken out of the boat and placed in the water. The water level in the tank
    right:
      - text: stays the same
    wrong:
      - text: rises
        why: The boat displaces less by just the volume that the block now displaces.
      - text: falls
        why: That holds for a load that sinks.
      - text: rises or falls, depending on the shape of the block
        why: Any floating body displaces its own weight, whatever its shape.
    solution: The pine floats, so it displaces its own weight of water both in the boat and out of it. The level does not change.
  - prompt: A block of ice, with a steel nut frozen inside, floats in it. When all the ice has melted, the water level, neglecting
      thermal expansion,
    right:
      - text: has fallen
    wrong:
      - text: has risen
        why: The melted ice just fills the volume that its weight displaced.
      - text: is unchanged
        why: That holds for pure ice; the nut sinks and then displaces less.
      - text: has risen or fallen, depending on where the nut was
        why: Only the weight of the nut matters while the ice floats.
    solution: The ice melts to exactly the volume that its weight displaced. The nut displaced its weight of water while afloat,
      but only its volume once sunk, so the level falls.

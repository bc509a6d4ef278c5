title: Chills and chaplets
exams: [rpsc, diploma]
difficulty: easy
level: recall
family: casting-chills
text: Distinguish between a chill and a chaplet by the purpose that each serves in a sand mould.
points:
  - of:
      - text: A chill speeds up the cooling of a thick section, to give directional solidification.
        terms: [chill, cool | cooling | heat | directional | freezing]
      - text: A chaplet supports a core, so that the melt does not shift it.
        terms: [chaplet, core]
solution: |
  A **chill** is a piece of metal set in the mould at a thick section. It draws heat away quickly, so that freezing
  starts there and advances towards the riser.

  A **chaplet** is a small metal support that holds a core in place against its weight and the buoyancy of the melt. It
  fuses into the casting.

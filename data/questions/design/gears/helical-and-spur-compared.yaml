title: Helical gears compared with spur gears
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: Give one advantage and one drawback of single helical gears compared with spur gears.
points:
  - of:
      - text: The teeth engage gradually, so they run more quietly at high speed.
        terms: [gradually | gradual | quietly | quiet | smooth | noise]
      - text: They put an axial thrust on the bearings.
        terms: [thrust | axial]
solution: |
  The teeth engage gradually, so they run more quietly at high speed.

  They put an axial thrust on the bearings.

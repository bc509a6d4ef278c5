title: A flywheel compared with a governor
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: Distinguish between the functions of a flywheel and a governor.
points:
  - of:
      - text: A flywheel stores and returns energy, to limit the fluctuation of speed within each cycle.
        terms: [cycle | cyclic]
      - text: A governor adjusts the fuel supply, to hold the mean speed when the load changes.
        terms: [load | fuel | supply]
solution: |
  A flywheel stores and returns energy, to limit the fluctuation of speed within each cycle.

  A governor adjusts the fuel supply, to hold the mean speed when the load changes.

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
  A **flywheel** deals with uneven torque within each cycle. It stores energy in the power stroke and returns it in
  the idle strokes, which limits the fluctuation of speed. It supplies no energy of its own, so it cannot hold the
  mean speed.

  A **governor** deals with a lasting change of load. When the load rises and the engine slows, it admits more
  fuel, and so keeps the mean speed nearly constant.

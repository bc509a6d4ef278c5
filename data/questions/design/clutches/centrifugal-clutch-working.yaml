title: Working of a centrifugal clutch
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: Explain how a centrifugal clutch works, and why it is used.
points:
  - heading: Working
    of:
      - text: Shoes revolve with the driving shaft, and springs hold them clear of the drum at low speed.
        terms: [springs | spring]
      - text: Above a set speed, the centrifugal force overcomes the springs and the shoes move outwards.
        terms: [outwards | outward | overcomes | exceeds]
      - text: The shoes press on the drum and drive it by friction.
        terms: [friction]
  - heading: Use
    of:
      - text: The engine or motor can thus start without load, and takes it up automatically.
        terms: [start | starting | automatically | automatic]
solution: |
  Shoes revolve with the driving shaft, inside a drum on the driven shaft. At low speed, springs hold them clear of
  the drum.

  The centrifugal force $m\omega^2r$ on each shoe grows with the square of the speed. Once it exceeds the spring's
  pull, the shoe moves outwards, and the excess presses it on the drum to drive it by friction.

  An engine or motor with little torque at low speed can thus start without load and take it up automatically, as
  in a moped.
solution_figure: design.clutches.centrifugal_clutch

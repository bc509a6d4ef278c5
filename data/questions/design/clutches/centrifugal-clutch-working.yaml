title: Working of a centrifugal clutch
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: Explain how a centrifugal clutch works, and why it is used.
points:
  - of:
      - text: Shoes revolve with the driving shaft, and springs hold them clear of the drum at low speed.
        terms: [springs | spring]
      - text: Above a set speed, the shoes move outwards and drive the drum by friction.
        terms: [outwards | outward | friction]
      - text: The engine or motor can thus start without load, and takes it up automatically.
        terms: [start | starting | automatically | automatic]
solution: |
  Shoes revolve with the driving shaft, and springs hold them clear of the drum at low speed.

  Above a set speed, the shoes move outwards and drive the drum by friction.

  The engine or motor can thus start without load, and takes it up automatically.

title: Hunting and isochronism
exams: [ese, rpsc, diploma]
difficulty: easy
level: recall
text: Explain hunting and isochronism in a governor.
points:
  - of:
      - text: Hunting is a continual oscillation of speed about the mean, because a too sensitive governor overcorrects.
        terms: [oscillation | oscillates | fluctuates | fluctuation]
      - text: An isochronous governor has the same equilibrium speed at every radius of its balls.
        terms: [same | constant, speed]
solution: |
  **Hunting** is a continual oscillation of speed about the mean. A slight rise in speed makes an over-sensitive
  governor cut too much fuel. The engine slows, the governor then gives too much, and the cycle repeats.

  **Isochronism** means that the equilibrium speed is the same at every radius of the balls, so the range of speed
  is zero. The least change sends the sleeve to one of its stops, which is why such a governor hunts.

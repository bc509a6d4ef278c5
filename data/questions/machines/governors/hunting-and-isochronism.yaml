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
  Hunting is a continual oscillation of speed about the mean, because a too sensitive governor overcorrects.

  An isochronous governor has the same equilibrium speed at every radius of its balls.

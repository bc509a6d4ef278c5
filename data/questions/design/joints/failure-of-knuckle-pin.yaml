title: Failure of a knuckle pin
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: State two ways in which the pin of a knuckle joint can fail, and where each occurs.
points:
  - of:
      - text: It can shear across the two planes between the eye and the fork.
        terms: [shear]
      - text: If it is a loose fit, it can bend, with the greatest moment at its middle.
        terms: [bend | bending | crushing]
solution: |
  It can shear across the two planes between the eye and the fork.

  If it is a loose fit, it can bend, with the greatest moment at its middle.

title: Thread forms for power screws
exams: [ese, rpsc, diploma]
difficulty: easy
level: recall
text: Name three thread forms used for power screws, and give the chief merit of each.
points:
  - of:
      - text: The square thread has the highest efficiency and puts no bursting force on the nut.
        terms: [square, efficiency | efficient]
      - text: The Acme or trapezoidal thread is easier to cut, and a split nut can take up its wear.
        terms: [Acme | trapezoidal]
      - text: The buttress thread is both strong and efficient for a load in one direction.
        terms: [buttress]
solution: |
  The square thread has the highest efficiency and puts no bursting force on the nut.

  The Acme or trapezoidal thread is easier to cut, and a split nut can take up its wear.

  The buttress thread is both strong and efficient for a load in one direction.

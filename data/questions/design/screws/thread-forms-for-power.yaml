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
  The **square thread** has the highest efficiency. Its flanks are at right angles to the axis, so there is no
  wedging to add friction or to burst the nut. It is used in screw jacks.

  The **Acme** or trapezoidal thread has sloping flanks, which are easier to cut and let a split nut close in to
  take up wear. It is used in the lead screws of lathes.

  The **buttress thread** has one nearly square flank, backed by a thick root. It is both efficient and strong for
  a load in one direction, as in a vice.

title: Failure of a knuckle pin
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: State two ways in which the pin of a knuckle joint can fail, and where each occurs.
points:
  - of:
      - text: It can shear across the two planes between the eye and the fork.
        terms: [shear]
      - text: If it is a loose fit, it can bend, with the maximum moment at its middle.
        terms: [bend | bending | crushing]
solution: |
  **Shear.** The eye pulls the middle of the pin one way, and the fork pulls its ends the other. The pin can shear
  at the two planes between eye and fork, so a load $P$ gives $\tau = P/(2A)$, where $A$ is its cross-sectional area.

  **Bending.** A loose pin is not held straight by its holes. It acts as a short beam resting on the two arms of
  the fork, and the moment is maximum at its middle.

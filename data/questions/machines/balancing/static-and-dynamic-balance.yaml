title: Static and dynamic balance
exams: [ese, rpsc, diploma]
difficulty: easy
level: recall
text: State the conditions for the static and the dynamic balance of a rotor.
points:
  - of:
      - text: For static balance, the centrifugal forces must sum to zero, so that the centre of mass lies on the axis.
        terms: [forces | force | centre of mass]
      - text: For dynamic balance, their couples about any plane must also sum to zero.
        terms: [couples | couple | moments | moment]
solution: |
  For **static balance** the centrifugal forces must have a vector sum of zero: $\sum mr = 0$. The centre of mass
  then lies on the axis, and the rotor rests in any position.

  For **dynamic balance** their couples must also cancel: $\sum mrl = 0$, with $l$ measured along the shaft from
  any plane. Two equal, opposite masses in different planes show the need: they pass the first test, yet rock the
  shaft as it spins.

title: Steps in designing a hand lever
exams: [ese, rpsc, diploma]
difficulty: easy
level: direct
text: A hand lever is fixed to the overhanging end of a shaft. Outline the design of the shaft and the lever.
points:
  - of:
      - text: The effort times the lever's length is the torque, which fixes the shaft diameter at the boss.
        terms: [torque | twisting]
      - text: At the bearing, the overhang adds bending, so the shaft is sized there for the equivalent torque.
        terms: [equivalent | combined]
      - text: The key in the boss is checked in shear and crushing.
        terms: [key, shear | crushing]
      - text: The arm is a cantilever, and its section near the boss is sized for the bending stress.
        terms: [cantilever | bending stress | section modulus]
solution: |
  The effort times the lever's length is the torque, which fixes the shaft diameter at the boss.

  At the bearing, the overhang adds bending, so the shaft is sized there for the equivalent torque.

  The key in the boss is checked in shear and crushing.

  The arm is a cantilever, and its section near the boss is sized for the bending stress.

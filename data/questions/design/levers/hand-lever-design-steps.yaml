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
  Let an effort $P$ act at a distance $L$ from the axis, with the lever overhanging the bearing by $l$.

  **Shaft at the boss.** Here it is in pure torsion, so the torque $T = PL = \pi d^3\tau/16$ fixes its diameter $d$.

  **Shaft at the bearing.** The overhang adds a bending moment $M = Pl$, so use the equivalent torque
  $\sqrt{M^2 + T^2}$ in place of $T$.

  **Key.** It transmits the tangential force $2T/d$, and is checked in shear and crushing.

  **Arm.** It is a cantilever, whose moment is nearly $PL$ at the boss. Size that section for the bending stress,
  and taper the arm towards the handle.

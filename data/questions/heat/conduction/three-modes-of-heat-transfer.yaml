title: The three modes of heat transfer
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: |
  Name the three modes of heat transfer, and say how each carries energy.
points:
  - each: 1
    of:
      - text: Conduction, between neighbouring particles.
        terms: [conduction, molecules | particles | electrons | vibration | contact]
      - text: Convection, by the motion of a fluid.
        terms: [convection, motion | movement | moving | flow | currents]
      - text: Radiation, by electromagnetic waves.
        terms: [radiation, electromagnetic | waves | photons | no medium]
solution: |
  **Conduction** passes energy between neighbouring molecules, or by free electrons. **Convection** carries it by the
  bulk motion of a fluid. **Radiation** carries it as electromagnetic waves, and needs no medium.

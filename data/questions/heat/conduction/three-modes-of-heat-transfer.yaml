title: The three modes of heat transfer
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: |
  Name the three modes of heat transfer, and explain how each carries energy.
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
  - **Conduction** passes energy between neighbouring molecules, or by free electrons, with no bulk movement of the
    material, as along a metal rod heated at one end.
  - **Convection** carries energy by the bulk motion of a fluid past a surface, as when air cools an engine cylinder.
  - **Radiation** carries energy as electromagnetic waves and needs no medium, as from the sun to the earth.

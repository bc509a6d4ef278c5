title: Helical gears compared with spur gears
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: Give one advantage and one drawback of single helical gears compared with spur gears.
points:
  - of:
      - text: The teeth engage gradually, so they run more quietly at high speed.
        terms: [gradually | gradual | quietly | quiet | smooth | noise]
      - text: They put an axial thrust on the bearings.
        terms: [thrust | axial]
solution: |
  **Advantage.** A spur tooth meets its mate along the whole face at once, with a small impact. A helical tooth is
  slanted, so contact begins at one end and spreads gradually. The drive is therefore quieter at high speed.

  **Drawback.** The slant also tilts the tooth force. At a helix angle $\psi$, a tangential force $F_t$ produces an
  axial thrust $F_t\tan\psi$, which the bearings must carry.

title: Appearance of a fatigue fracture
exams: [ese, rpsc, diploma]
difficulty: easy
level: recall
text: Describe the two zones seen on the surface of a fatigue fracture.
points:
  - of:
      - text: A smooth zone with beach marks shows where the crack grew slowly from its origin.
        terms: [smooth | beach]
      - text: A rough, granular zone shows where the remaining section broke suddenly.
        terms: [rough | granular | coarse]
solution: |
  **The zone of slow growth** is smooth, because the faces of the crack rubbed together over many cycles. Curved
  beach marks record where the crack front paused, and spread out from its origin, usually a notch at the surface.

  **The zone of final fracture** is rough and granular. Here the metal that remained could no longer carry the
  load, and broke at once. A small final zone shows that the working stress was low.

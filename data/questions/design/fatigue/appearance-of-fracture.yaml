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
  A smooth zone with beach marks shows where the crack grew slowly from its origin.

  A rough, granular zone shows where the remaining section broke suddenly.

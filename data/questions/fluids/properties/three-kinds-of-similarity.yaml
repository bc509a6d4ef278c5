title: Similarity of a model and its prototype
exams: [rpsc, diploma, ese]
difficulty: easy
level: recall
text: |
  Name and explain the three kinds of similarity that should exist between a hydraulic model and its prototype.
points:
  - each: 1
    of:
      - text: 'Geometric: all lengths are in one ratio.'
        terms: [geometric, lengths | dimensions | shape]
      - text: 'Kinematic: velocities are in one ratio.'
        terms: [kinematic, velocities | velocity | motion]
      - text: 'Dynamic: forces are in one ratio.'
        terms: [dynamic, forces]
solution: |
  **Geometric** similarity: all corresponding lengths are in one ratio.

  **Kinematic** similarity: the velocities at corresponding points are in one ratio and have the same directions.

  **Dynamic** similarity: all the forces at corresponding points are in one ratio, so the governing dimensionless
  numbers are equal.

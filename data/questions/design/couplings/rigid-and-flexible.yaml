title: Rigid and flexible couplings
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: Distinguish between rigid and flexible couplings, with an example of each.
points:
  - of:
      - text: A rigid coupling, such as the muff or flange coupling, needs accurately aligned shafts.
        terms: [muff | flange | sleeve | clamp]
      - text: A flexible coupling, such as the bushed-pin type, tolerates slight misalignment and absorbs shock.
        terms: [misalignment | misaligned]
solution: |
  A rigid coupling, such as the muff or flange coupling, needs accurately aligned shafts.

  A flexible coupling, such as the bushed-pin type, tolerates slight misalignment and absorbs shock.

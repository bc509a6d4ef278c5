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
  A **rigid coupling**, such as the muff or flange coupling, makes two shafts act as one. They must be accurately
  aligned, since any error bends them at every turn and overloads the bearings.

  A **flexible coupling** has a part that can yield or slide. In the bushed-pin type the torque passes through
  rubber bushes, which deform to take up slight misalignment and to cushion shock.

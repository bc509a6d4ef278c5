title: Caulking and fullering
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: Why are the riveted joints of a boiler caulked or fullered, and how do the two operations differ?
points:
  - of:
      - text: Both close the seam to make it leak-proof.
        terms: [leak | leakage | tight | leakproof]
      - text: Caulking burrs down the plate's edge with a narrow blunt tool, whereas a fullering tool is as thick as the plate and presses
          the whole edge.
        terms: [tool, narrow | thick | thickness]
solution: |
  Both close the seam to make it leak-proof.

  Caulking burrs down the plate's edge with a narrow blunt tool, whereas a fullering tool is as thick as the plate and presses the whole edge.

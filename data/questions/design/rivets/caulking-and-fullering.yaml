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
  Rivets clamp the plates only at intervals, and steam could leak between them. Both operations force the edge of
  one plate against the other to make the seam tight.

  In **caulking**, a narrow blunt tool is hammered along the edge and burrs down a thin lip. Careless work can
  groove the plate beneath. In **fullering**, the tool is as thick as the plate and presses the whole edge, which
  gives a neater seam with less risk of damage.

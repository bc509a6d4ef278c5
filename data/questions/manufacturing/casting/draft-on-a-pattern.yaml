title: Draft allowance on a pattern
exams: [rpsc, diploma]
difficulty: easy
level: recall
marks: 2
text: What is the draft allowance on a pattern for sand casting, and why is it provided?
points:
  - of:
      - text: It is a slight taper on the faces that lie along the direction of withdrawal.
        terms:
          - taper | slope | slant | inclination | inclined | angled | small angle | slight angle
      - text: It lets the pattern be drawn out without damaging the mould.
        terms:
          - withdraw | withdrawn | withdrawal | remove | removal | drawn | pulled | lifted | taken out |
            comes out | stripped
          - easy | easily | ease | smoothly | cleanly | damage | break | tear | disturb | spoil |
            harm
solution: |
  **Draft** is a slight taper, commonly 0.5° to 3°, given to the faces of a pattern that lie along
  the direction in which it leaves the mould.

  A tapered face comes clear of the sand as soon as it starts to move, so the pattern can be
  withdrawn easily without damaging the walls of the mould.

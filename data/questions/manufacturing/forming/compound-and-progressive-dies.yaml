title: Compound and progressive dies compared
exams: [rpsc, diploma]
difficulty: easy
level: recall
marks: 4
text: >
  Distinguish between a compound die and a progressive die, and give one advantage of each.
points:
  - of:
      - {text: A compound die makes all its cuts at one station., terms: [one station | single station | same station]}
      - {text: A progressive die works at several stations as the strip advances., terms: [several stations | successive | series | different stations |
            two or more stations]}
      - {text: A compound die is the more accurate., terms: [accurate | accuracy | concentric]}
      - {text: 'A progressive die is faster, and can include many operations.', terms: [faster | rate | many operations | speed]}
solution: |
  A **compound die** performs two or more cutting operations, such as piercing and blanking, at one station in a single stroke. Its advantage is that the part is accurate and its hole concentric, since the strip does not move between the cuts.

  A **progressive die** has several stations in line. The strip advances by one pitch after each stroke, and a finished part leaves the last station every time. Its advantage is a high rate of production, even for parts that need many operations, including bending.

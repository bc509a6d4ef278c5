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
  A compound die pierces and blanks at one station in one stroke, so the hole and outline are accurate and concentric. A progressive die works at several stations as the strip advances, and delivers a part at every stroke. It runs faster, and can include many operations, such as bending.

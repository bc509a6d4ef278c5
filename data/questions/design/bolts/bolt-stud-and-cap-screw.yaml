title: Through bolt, tap bolt and stud
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: Distinguish between a through bolt, a tap bolt and a stud.
points:
  - of:
      - text: A through bolt passes through clearance holes in both parts and takes a nut.
        terms: [clearance | both parts, nut]
      - text: A tap bolt screws into a tapped hole in one part, and needs no nut.
        terms: [tapped | threaded hole]
      - text: A stud is threaded at both ends and stays in one part, so frequent dismantling does not wear the tapped hole.
        terms: [both ends]
solution: |
  A through bolt passes through clearance holes in both parts and takes a nut.

  A tap bolt screws into a tapped hole in one part, and needs no nut.

  A stud is threaded at both ends and stays in one part, so frequent dismantling does not wear the tapped hole.

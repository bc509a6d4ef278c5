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
  A **through bolt** passes through clearance holes in both parts and takes a nut. It is the cheapest, but both
  sides must be within reach.

  A **tap bolt** passes through one part and screws into a tapped hole in the other. It suits a part that is
  reached from one side, but each removal wears that part's thread.

  A **stud** is threaded at both ends. One end stays in the casting and only the nut on the other is removed, so it
  suits parts that are often opened, such as a cylinder head.

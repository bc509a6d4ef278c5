title: Multi-start power screws
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: Give one advantage and one drawback of a multi-start power screw.
points:
  - of:
      - text: Its larger lead gives faster travel and a higher efficiency.
        terms: [lead | faster | efficiency]
      - text: It may not be self-locking, so the load can run back.
        terms: [locking | overhaul | overhauling]
solution: |
  Its larger lead gives faster travel and a higher efficiency.

  It may not be self-locking, so the load can run back.

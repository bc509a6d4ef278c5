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
  **Advantage.** In one turn the nut advances by the lead, which is the pitch times the number of starts. More
  starts give faster travel, and the steeper helix wastes less of the work in friction, so the efficiency is
  higher.

  **Drawback.** A screw is self-locking only while its helix angle is less than the friction angle. A steep helix
  may exceed it, and the load then runs back unless a brake holds it.

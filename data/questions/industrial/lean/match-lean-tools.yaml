title: Match lean tools with what they achieve
exams: [gate, ese, rpsc]
difficulty: easy
level: recall
family: lean-tools
text: |
  Match each tool of lean manufacturing with what it achieves.
pairs:
  headings: [Tool, Result]
  of:
    - [Kanban, Parts are made only as the next stage uses them]
    - [Poka-yoke, A part cannot be fitted the wrong way round]
    - [SMED, Changeovers take only a few minutes]
    - [5S, The workplace stays clean and orderly]
    - [Jidoka, A machine stops itself when a fault occurs]
    - [Heijunka, Volume and mix are level from day to day]
    - [Cellular layout, A family of parts travels only a short distance]
solution: |
  Kanban is the pull signal, poka-yoke is mistake-proofing and SMED is quick die change. 5S is housekeeping, jidoka is automatic stopping on a fault, and heijunka is levelling. A cell puts the machines for one family of parts together.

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
  Lean manufacturing removes whatever adds no value, such as stock, waiting, movement and defects. Each tool
  attacks one source of this waste.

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
    - [Kanban, Parts are made only as the next stage uses them, 'A card is returned only when parts are consumed, and nothing is made without a card.']
    - [Poka-yoke, A part cannot be fitted the wrong way round, 'Poka-yoke is mistake-proofing, in which the design itself prevents the error.']
    - [SMED, Changeovers take only a few minutes, Single-minute exchange of dies does most of the set-up while the machine is still running.]
    - [5S, The workplace stays clean and orderly, 'Sort, set in order, shine, standardise and sustain are the five steps of housekeeping.']
    - [Jidoka, A machine stops itself when a fault occurs, 'Jidoka, or autonomation, lets a machine detect a defect and stop before more are made.']
    - [Heijunka, Volume and mix are level from day to day, 'Heijunka is production levelling, which spreads each product evenly over the schedule.']
    - [Cellular layout, A family of parts travels only a short distance, All the machines that a part family needs are placed together in one cell.]

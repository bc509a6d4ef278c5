title: Match forming defects with their processes
exams: [gate, ese]
difficulty: easy
level: recall
text: Match each defect with the process of which it is typical.
pairs:
  headings: [Defect, Process]
  of:
    - [Earing, Deep drawing]
    - [Alligatoring, Flat rolling]
    - [Piping at the tail of the billet, Direct extrusion]
    - [Die shift at the parting line, Closed-die forging]
    - [Burr on the cut edge, Blanking]
    - [Springback of the angle, V-bending]
solution: |
  A forming defect arises from the way in which the metal flows or the tools act, so each is typical of one
  process.

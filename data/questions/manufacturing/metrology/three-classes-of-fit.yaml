title: The three classes of fit
exams: [rpsc, diploma]
difficulty: easy
level: recall
marks: 3
text: >
  Name and define the three classes of fit between a hole and a shaft.
points:
  - of:
      - {text: In a clearance fit the shaft is always smaller than the hole., terms: [clearance, smaller | gap | play]}
      - {text: In an interference fit the shaft is always larger., terms: [interference, larger | bigger | greater]}
      - {text: In a transition fit the tolerance zones overlap., terms: [transition, overlap | either]}
solution: |
  In a clearance fit the shaft is always smaller than the hole, as in a journal bearing. In an interference fit it is always larger, as for a bush pressed into a housing. In a transition fit the tolerance zones overlap, so a given pair may be either slightly loose or slightly tight.

title: Match invariant reactions with their phases
exams: [gate, ese]
difficulty: easy
level: recall
family: invariant-reactions
text: Match each invariant reaction of a binary alloy with the change that takes place on cooling.
pairs:
  headings: [Reaction, Change on cooling]
  of:
    - [Eutectic, A liquid gives two solids]
    - [Eutectoid, A solid gives two other solids]
    - [Peritectic, A liquid and a solid give another solid]
    - [Peritectoid, Two solids give a third solid]
    - [Monotectic, A liquid gives another liquid and a solid]
    - [Syntectic, Two liquids give a solid]
solution: |
  In an invariant reaction, three phases are in equilibrium at one temperature. A name ending in -tectic involves
  a liquid, and one ending in -tectoid involves solids alone.

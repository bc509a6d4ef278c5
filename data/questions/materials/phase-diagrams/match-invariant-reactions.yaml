title: Match invariant reactions with their phases
exams: [gate, ese]
difficulty: easy
level: recall
family: invariant-reactions
text: Match each invariant reaction of a binary alloy with the change that takes place on cooling.
pairs:
  headings: [Reaction, Change on cooling]
  of:
    - [Eutectic, A liquid gives two solids, 'An example is liquid iron with 4.3% carbon, which freezes to austenite and cementite.']
    - [Eutectoid, A solid gives two other solids, 'It is like the eutectic, but starts from a solid, as when austenite gives ferrite and cementite.']
    - [Peritectic, A liquid and a solid give another solid, 'The new solid forms around the old one, as when liquid and delta ferrite give austenite.']
    - [Peritectoid, Two solids give a third solid, 'It is like the peritectic, but with a solid in place of the liquid.']
    - [Monotectic, A liquid gives another liquid and a solid, 'Only one solid forms, as when a copper–lead melt gives copper and a liquid rich in lead.']
    - [Syntectic, Two liquids give a solid, 'Two immiscible liquids combine into one solid, as in the sodium–zinc system.']

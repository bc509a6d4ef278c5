title: Match unconventional processes with how they remove material
exams: [gate, ese, ssc]
difficulty: easy
level: recall
text: Match each machining process with its mechanism of material removal.
pairs:
  headings: [Process, Removal by]
  of:
    - [ECM, Anodic dissolution in an electrolyte]
    - [EDM, Melting by repeated sparks in a dielectric]
    - [USM, Chipping by grit that a vibrating tool hammers in]
    - [AJM, Erosion by grit carried in a fast stream of gas]
    - [LBM, Melting and vaporisation by focused coherent light]
    - [EBM, Vaporisation by fast charged particles in a vacuum]
    - [PAM, Melting by a constricted jet of ionised gas]
    - [Chemical milling, 'Etching through a mask, with no current applied']
solution: |
  Unconventional machining processes are classed by the energy that removes the material: mechanical, thermal,
  electrochemical or chemical. The name of each process gives its source of energy.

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
solution: >
  Planar anisotropy gives a drawn cup ears. Uneven deformation through the thickness splits a rolled slab like an
  alligator's jaws. Late in direct extrusion, the flow draws a funnel, or pipe, into the billet's tail. Misaligned forging dies
  shift one half of a part on the other. Worn tools or too much clearance leave a burr on a blank, and elastic
  recovery opens a bend.

title: Match forming defects with their processes
exams: [gate, ese]
difficulty: easy
level: recall
text: Match each defect with the process of which it is typical.
pairs:
  headings: [Defect, Process]
  of:
    - [Earing, Deep drawing, Planar anisotropy of the sheet makes the rim of a drawn cup wavy.]
    - [Alligatoring, Flat rolling, Non-uniform deformation through the thickness splits the end of a rolled slab along its mid-plane.]
    - [Piping at the tail of the billet, Direct extrusion, 'Friction at the container holds back the oxidised skin, which is drawn into the centre near the end of the stroke.']
    - [Die shift at the parting line, Closed-die forging, 'If the two forging dies are out of line, the halves of the part are offset.']
    - [Burr on the cut edge, Blanking, Excess clearance or a dull tool drags the metal into a ragged ridge as the blank separates.]
    - [Springback of the angle, V-bending, 'The elastic part of the bending strain is recovered on unloading, so the bend opens.']

title: Match forming zones with their states of stress
exams: [gate, ese]
difficulty: easy
level: recall
text: >
  Match each deforming region with its main state of stress.
pairs:
  headings: [Region, State of stress]
  of:
    - [Flange of a cup being drawn, Radial tension with hoop compression]
    - [Wall of a cup being drawn, Axial tension with no hoop strain]
    - [Wire inside a drawing die, Axial tension with compression from all round]
    - [Billet in an extrusion container, Compression in all three directions]
    - [Edge being blanked, Shear across the thickness]
    - [Crown of a hydraulically bulged sheet, Equal biaxial tension]
solution: |
  To find the state of stress, ask in which direction the tool pulls or pushes the region, and in which directions
  the die or the surrounding metal restrains it.

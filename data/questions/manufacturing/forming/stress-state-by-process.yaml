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
  The flange is pulled inwards to a smaller circumference, while the wall carries the punch load and is held at the punch diameter. A wire is pulled while the die squeezes it, but a billet is pushed and confined. Blanking shears the sheet, and bulging stretches it equally both ways.

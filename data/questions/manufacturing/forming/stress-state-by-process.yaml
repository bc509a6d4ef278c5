title: Match forming zones with their states of stress
exams: [gate, ese]
difficulty: easy
level: recall
text: >
  Match each deforming region with its main state of stress.
pairs:
  headings: [Region, State of stress]
  of:
    - [Flange of a cup being drawn, Radial tension with hoop compression, 'The flange is pulled radially inwards, and its circumference is forced to shrink.']
    - [Wall of a cup being drawn, Axial tension with no hoop strain, 'The wall transmits the punch force in tension, and the punch prevents its circumference from shrinking.']
    - [Wire inside a drawing die, Axial tension with compression from all round, The wire is pulled along its axis while the conical die presses on it.]
    - [Billet in an extrusion container, Compression in all three directions, 'The ram pushes along the axis, and the container prevents lateral expansion.']
    - [Edge being blanked, Shear across the thickness, The punch and die push adjacent parts of the sheet in opposite directions.]
    - [Crown of a hydraulically bulged sheet, Equal biaxial tension, The fluid pressure stretches the crown equally in every direction of its surface.]

title: Match renewable devices with their principles
exams: [ese, rpsc]
difficulty: easy
level: recall
text: Match each device with the principle on which it works.
pairs:
  headings: [Device, Principle]
  of:
    - [Parabolic trough, Focuses sunlight on a line]
    - [Heliostat field, Reflects sunlight to a central tower]
    - [Solar pond, Suppresses convection by a salt gradient]
    - [Savonius rotor, Turns on a vertical axis mainly by drag]
    - [Darrieus rotor, Turns on a vertical axis by lift]
    - [Gasifier, 'Burns biomass partly, with limited air']
    - [Biogas digester, Ferments wet waste without oxygen]
solution: |
  A renewable source is dilute, so a device must collect its energy and convert it. Identify first the source that
  each device uses, and then the effect by which it works.

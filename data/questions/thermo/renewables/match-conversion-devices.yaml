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
  Troughs and heliostats concentrate beam radiation, and a solar pond traps heat in dense brine. Savonius scoops work by drag and Darrieus aerofoils by lift. Gasification is thermochemical, and digestion is biological.

title: Match renewable devices with their principles
exams: [ese, rpsc]
difficulty: easy
level: recall
text: Match each device with the principle on which it works.
pairs:
  headings: [Device, Principle]
  of:
    - [Parabolic trough, Focuses sunlight on a line, 'A trough is curved in one plane only, so it concentrates sunlight on a tube along its focal line.']
    - [Heliostat field, Reflects sunlight to a central tower, Heliostats are tracking mirrors that all direct sunlight to one receiver on a tower.]
    - [Solar pond, Suppresses convection by a salt gradient, 'Salt makes the bottom layer of a solar pond too dense to rise when heated, so the heat is trapped there.']
    - [Savonius rotor, Turns on a vertical axis mainly by drag, The wind exerts more drag on the concave half of the S-shaped Savonius rotor than on the convex half.]
    - [Darrieus rotor, Turns on a vertical axis by lift, 'The curved blades of a Darrieus rotor are aerofoils, whose lift gives the torque.']
    - [Gasifier, 'Burns biomass partly, with limited air', 'With too little air for complete combustion, a gasifier turns biomass into producer gas.']
    - [Biogas digester, Ferments wet waste without oxygen, 'In a sealed digester, anaerobic bacteria break wet waste down into methane and carbon dioxide.']

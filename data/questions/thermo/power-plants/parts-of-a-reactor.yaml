title: Moderator, control rods and coolant
exams: [rpsc, ssc, diploma]
difficulty: easy
level: recall
marks: 4
text: State the function of the moderator, the control rods and the coolant in a thermal nuclear reactor. Name a material
  for the moderator and one for the rods.
points:
  - of:
      - text: The moderator slows neutrons.
        terms: [slows | slow | slowing, neutrons | neutron]
      - text: It is graphite, water or heavy water.
        terms: [graphite | water | beryllium]
      - text: The rods absorb neutrons.
        terms: [absorb | capture, neutrons]
      - text: They hold boron or cadmium.
        terms: [boron | cadmium | hafnium]
      - text: The coolant carries heat from the core.
        terms: [heat, carries | removes | transfers | takes | extracts]
solution: |
  The moderator, such as graphite or heavy water, slows fast neutrons so that they cause fission more readily. The control rods, of boron or cadmium, absorb neutrons to regulate or stop the chain reaction. The coolant carries heat from the core to raise steam.

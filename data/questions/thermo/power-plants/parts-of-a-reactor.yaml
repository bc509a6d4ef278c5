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
  **Moderator.** It slows the fast neutrons released in fission, since slow neutrons split uranium-235 much more readily. Graphite and heavy water are used.

  **Control rods.** They absorb neutrons, and are moved into or out of the core to regulate or stop the chain reaction. They are made with boron or cadmium.

  **Coolant.** It carries the heat of fission out of the core to raise steam, and so keeps the fuel from overheating.

title: Kinds of system and of energy transfer
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: recall
statements:
  about: systems and their boundaries
  right:
    - {text: A running air compressor is an open system., why: 'Air flows in and out across the boundary of a compressor, and a system that exchanges mass is open.', tag: flow}
    - {text: The gas sealed in a cylinder by a moving piston is a closed system., why: 'No gas crosses the boundary, so the system is closed, although its volume changes.', tag: piston}
    - {text: 'With a resistor inside the system, the electricity supplied to it crosses the boundary as work.', why: 'The current is driven by a voltage, not by a temperature difference, so the transfer is work.', tag: wire}
    - {text: An isolated system exchanges neither mass nor energy., why: 'Nothing crosses the boundary of an isolated system, so its mass and energy both stay constant.', tag: isolated}
    - {text: 'Stirring a liquid in a rigid, insulated tank transfers energy to it as work.', why: 'The energy enters through a torque on a rotating shaft, not through a temperature difference, so it is work.',
      tag: stir}
  wrong:
    - {text: A steam turbine in steady operation is a closed system., why: 'Steam flows in and out across the boundary, so a turbine is an open system.', tag: flow}
    - {text: The volume of a closed system cannot change., why: 'Only the mass of a closed system is fixed; its boundary may move, as a piston does.', tag: piston}
    - {text: A battery that drives an external motor loses energy only as heat., why: The current that drives the motor carries energy out of the battery as electrical work.,
      tag: wire}
    - {text: Every insulated system is an isolated system., why: Insulation stops only heat; an insulated system can still exchange work or mass., tag: isolated}
    - {text: No work can be done on a system whose volume is constant., why: Shaft work and electrical work need no change
        of volume., tag: stir}

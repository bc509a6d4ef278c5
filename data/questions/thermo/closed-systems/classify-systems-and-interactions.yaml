title: Kinds of system and of energy transfer
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: recall
statements:
  about: systems and their boundaries
  right:
    - {text: A running air compressor is an open system., why: Mass crosses its boundary., tag: flow}
    - {text: The gas sealed in a cylinder by a moving piston is a closed system., why: 'Its mass is fixed, though its volume
        is not.', tag: piston}
    - {text: 'With a resistor inside the system, the electricity supplied to it crosses the boundary as work.', why: No temperature
        difference drives it., tag: wire}
    - {text: An isolated system exchanges neither mass nor energy., why: That is its definition., tag: isolated}
    - {text: 'Stirring a liquid in a rigid, insulated tank transfers energy to it as work.', why: The shaft does work on it.,
      tag: stir}
  wrong:
    - {text: A steam turbine in steady operation is a closed system., why: Steam flows in and out., tag: flow}
    - {text: The volume of a closed system cannot change., why: Only its mass is fixed., tag: piston}
    - {text: A battery that drives an external motor loses energy only as heat., why: The current carries energy out as work.,
      tag: wire}
    - {text: Every insulated system is an isolated system., why: It can still exchange work., tag: isolated}
    - {text: No work can be done on a system whose volume is constant., why: Shaft work and electrical work need no change
        of volume., tag: stir}
solution: |
  Mass crosses the boundary of an open system, only energy that of a closed one, and nothing that of an isolated one. Energy crosses as heat only when a temperature difference drives it.

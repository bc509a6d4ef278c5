title: Match hydraulic machines and their parts
exams: [gate, ese, ssc]
difficulty: easy
level: recall
family: water-hammer
text: Match each hydraulic machine or fitting with its description.
pairs:
  headings: [Machine or fitting, Description]
  of:
    - [Pelton wheel, Tangential-flow impulse machine for high heads]
    - [Francis turbine, Inward mixed-flow reaction machine for medium heads]
    - [Kaplan turbine, Axial-flow reaction machine with adjustable runner blades]
    - [Draft tube, Recovers kinetic energy from the water leaving a runner]
    - [Surge tank, Relieves water hammer in a long conduit to a power house]
    - [Air vessel, Evens out the discharge of a reciprocating pump]
    - [Foot valve, Keeps the suction pipe of a pump primed]
solution: |
  A hydraulic machine is classed by the head at which it works and the path of the water through it. A fitting is
  known by the loss or the trouble that it prevents.

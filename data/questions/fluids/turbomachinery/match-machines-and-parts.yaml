title: Match hydraulic machines and their parts
exams: [gate, ese, ssc]
difficulty: easy
level: recall
family: water-hammer
text: Match each hydraulic machine or fitting with its description.
pairs:
  headings: [Machine or fitting, Description]
  of:
    - [Pelton wheel, Tangential-flow impulse machine for high heads, 'In a Pelton wheel a nozzle converts a high head into a free jet, which strikes the buckets tangentially at atmospheric pressure.']
    - [Francis turbine, Inward mixed-flow reaction machine for medium heads, 'In a Francis turbine water enters the runner radially and leaves axially, with its pressure falling on the way.']
    - [Kaplan turbine, Axial-flow reaction machine with adjustable runner blades, 'In a Kaplan turbine water flows parallel to the shaft, and the runner blades are turned to suit the load.']
    - [Draft tube, Recovers kinetic energy from the water leaving a runner, 'A draft tube diverges, so it converts the velocity head at the runner exit into pressure head.']
    - [Surge tank, Relieves water hammer in a long conduit to a power house, 'A surge tank takes in the flow rejected when the turbine gates close, which limits the rise in pressure.']
    - [Air vessel, Evens out the discharge of a reciprocating pump, 'The air in the vessel is compressed while the discharge is above the mean and expands while it is below, so the flow in the pipe is nearly steady.']
    - [Foot valve, Keeps the suction pipe of a pump primed, 'A foot valve is a non-return valve that stops the suction pipe from draining when the pump is at rest.']

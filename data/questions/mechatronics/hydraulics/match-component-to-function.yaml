title: Match hydraulic components with their functions
exams: [ese, gate]
difficulty: easy
level: recall
text: Match each component of a hydraulic circuit with its main function.
pairs:
  headings: [Component, Function]
  of:
    - [Relief valve, 'Limits the system pressure by passing oil to the tank']
    - [Check valve, 'Lets oil pass freely one way and blocks its return']
    - [Throttle valve, 'Sets the speed of an actuator by restricting the flow']
    - [Accumulator, 'Stores oil under pressure to meet a peak in demand']
    - [Four-way spool valve, 'Reverses the stroke of a double-acting cylinder']
    - [Sequence valve, 'Starts a second actuator when the first has reached a set pressure']
    - [Intensifier, 'Gives a small flow at a pressure above that of the pump']
    - [Counterbalance valve, 'Holds a back pressure that keeps a raised load from running down']
solution: >
  Relief, sequence and counterbalance valves open at a set pressure: to protect the circuit, to start the
  next operation and to lower a load under control. Check and spool valves decide the direction of flow,
  and a throttle valve its rate. An accumulator stores energy, and an intensifier trades flow for pressure.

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
solution: |
  In a hydraulic circuit, the pressure sets the force of an actuator, the flow rate its speed, and the path of the
  oil its direction. Each component controls or supplies one of these.

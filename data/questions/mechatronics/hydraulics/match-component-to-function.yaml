title: Match hydraulic components with their functions
exams: [ese, gate]
difficulty: easy
level: recall
text: Match each component of a hydraulic circuit with its main function.
pairs:
  headings: [Component, Function]
  of:
    - [Relief valve, 'Limits the system pressure by passing oil to the tank', 'It opens against a spring at the set pressure, and diverts the surplus flow.']
    - [Check valve, 'Lets oil pass freely one way and blocks its return', 'Forward flow lifts its ball or poppet, and reverse flow presses it on to the seat.']
    - [Throttle valve, 'Sets the speed of an actuator by restricting the flow', 'The speed of an actuator is proportional to the flow, which the adjustable orifice controls.']
    - [Accumulator, 'Stores oil under pressure to meet a peak in demand', 'The oil compresses a gas or spring, which pushes it out again when needed.']
    - [Four-way spool valve, 'Reverses the stroke of a double-acting cylinder', Shifting the spool interchanges the pump and tank connections of the two ends.]
    - [Sequence valve, 'Starts a second actuator when the first has reached a set pressure', It keeps the second branch closed until the first actuator stalls and the pressure rises.]
    - [Intensifier, 'Gives a small flow at a pressure above that of the pump', 'A large piston drives a small one, so the pressure rises in the ratio of their areas.']
    - [Counterbalance valve, 'Holds a back pressure that keeps a raised load from running down', It lets oil leave the cylinder only above the pressure that the weight alone produces.]

title: Match sensors with their principles
exams: [gate, ese, rpsc]
difficulty: easy
level: recall
text: |
  Match each sensor with the principle on which it works.
pairs:
  headings: [Sensor, Principle]
  of:
    - [Hall sensor, A magnetic field sets up a voltage across a current-carrying plate]
    - [Eddy-current probe, A nearby metal target changes the impedance of a coil]
    - [Capacitive sensor, The gap or dielectric between two electrodes changes]
    - [Thermistor, The resistance of a semiconductor changes with temperature]
    - [Thermocouple, Junctions of unlike metals at different temperatures give an emf]
    - [Resolver, Two windings give the sine and cosine of a shaft angle]
solution: |
  A sensor uses a physical effect to turn the measured quantity into an electrical one: either a voltage, or a
  change of resistance, capacitance or inductance.

title: Match sensors with their principles
exams: [gate, ese, rpsc]
difficulty: easy
level: recall
text: |
  Match each sensor with the principle on which it works.
pairs:
  headings: [Sensor, Principle]
  of:
    - [Hall sensor, A magnetic field sets up a voltage across a current-carrying plate, 'The field deflects the moving charges to one side of the plate, which is the Hall effect.']
    - [Eddy-current probe, A nearby metal target changes the impedance of a coil, 'The coil induces eddy currents in the target, and their field opposes its own.']
    - [Capacitive sensor, The gap or dielectric between two electrodes changes, 'The capacitance is $\varepsilon A/d$, so it changes with the gap $d$ or the permittivity $\varepsilon$.']
    - [Thermistor, The resistance of a semiconductor changes with temperature, 'Heating frees more charge carriers, so the resistance usually falls steeply.']
    - [Thermocouple, Junctions of unlike metals at different temperatures give an emf, 'This is the Seebeck effect, in which the emf depends on the difference of temperature.']
    - [Resolver, Two windings give the sine and cosine of a shaft angle, Its rotor induces voltages in two stator windings set at right angles.]

title: Why steam turbines are compounded
exams: [rpsc, ssc, diploma]
difficulty: easy
level: recall
text: Why is an impulse steam turbine compounded? Name two ways of doing it.
points:
  - each: 1
    of:
      - text: One stage would need too high a rotor speed.
        terms: [speed | rpm]
      - text: Velocity compounding
        terms: [velocity compounding | Curtis]
      - text: Pressure compounding
        terms: [pressure compounding | Rateau]
solution: |
  Expanding the steam in one stage gives so fast a jet that the best rotor speed would be too high for the blades and the driven machine. Velocity compounding (Curtis) absorbs the jet in several moving rows. Pressure compounding (Rateau) shares the expansion among several rows of nozzles.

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
  If the whole expansion took place in one stage, the jet would be very fast. The blade speed for good efficiency is nearly half the jet speed, so the rotor speed would be about 30,000 rpm, too high for the blades and the driven machine. Compounding reduces it to a practical value, in two ways.

  1. **Velocity compounding** (Curtis): the kinetic energy of one jet is absorbed in two or more rows of moving blades.
  2. **Pressure compounding** (Rateau): the pressure drop is divided among several rows of nozzles, each followed by a row of moving blades.

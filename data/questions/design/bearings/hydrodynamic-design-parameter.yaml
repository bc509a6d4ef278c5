title: Quantities in the design of journal and rolling bearings
exams: [gate, ese, ssc]
difficulty: easy
level: recall
family: sommerfeld
text: A designer is comparing a hydrodynamic journal bearing with a ball bearing for a pump shaft.
pools:
  - prompt: Which of these is used in designing the journal bearing?
    right:
      - {text: Sommerfeld number, why: 'The group $S = (r/c)^2\mu n/p$ combines the clearance ratio, viscosity, speed and pressure, and fixes the film thickness, friction and oil flow.'}
    wrong:
      - {text: 'Rating life $L_{10}$', why: That is the fatigue life of a rolling bearing.}
      - {text: Basic dynamic load capacity, why: That is the load at which a rolling bearing has a rating life of a million revolutions.}
      - {text: Race rotation factor, why: That allows for which ring of a rolling bearing turns.}
      - {text: Basic static load capacity, why: That limits the denting of the races of a rolling bearing.}
      - {text: Load–life exponent, why: That relates the fatigue life of a rolling bearing to its load.}
      - {text: Stribeck's static load equation, why: That gives the static capacity of a ball bearing.}
  - prompt: Which of these belong to the design of the journal bearing rather than to the selection of the ball bearing?
    form: msq
    right:
      - {text: Sommerfeld number, why: 'It fixes the film thickness, the friction and the oil flow.'}
      - {text: Eccentricity ratio, why: It tells how far the journal runs from the centre of the bush.}
      - {text: Attitude angle, why: It locates the thinnest film from the line of the load.}
      - {text: Bearing characteristic number $\mu N/p$, why: It shows whether a full film can form.}
      - {text: Side leakage ratio, why: It is the share of the oil flow that escapes from the ends of the bush.}
      - {text: Radius-to-clearance ratio $r/c$, why: Its square enters the Sommerfeld number.}
    wrong:
      - {text: 'Rating life $L_{10}$', why: That is the fatigue life of a rolling bearing.}
      - {text: Basic dynamic load capacity, why: That is the load at which a rolling bearing has a rating life of a million revolutions.}
      - {text: Race rotation factor, why: That allows for which ring of a rolling bearing turns.}
      - {text: Basic static load capacity, why: That limits the denting of the races of a rolling bearing.}
      - {text: Load–life exponent, why: That relates the fatigue life of a rolling bearing to its load.}
      - {text: Radial and thrust factors $X$ and $Y$, why: They give the equivalent load on a rolling bearing.}
solution: |
  A hydrodynamic bearing carries its load on an oil film, so its design deals with the film. A rolling bearing fails by
  contact fatigue, and is selected from its load capacities and rating life.

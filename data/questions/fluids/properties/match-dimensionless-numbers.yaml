title: Match dimensionless numbers with their meanings
exams: [gate, ese]
difficulty: easy
level: recall
text: Match each dimensionless number with the two quantities that it compares.
pairs:
  headings: [Number, Quantities compared]
  of:
    - [Reynolds number, Inertia force and viscous force]
    - [Froude number, Inertia force and gravity force]
    - [Weber number, Inertia force and surface-tension force]
    - [Mach number, Inertia force and elastic force]
    - [Euler number, Inertia force and pressure force]
    - [Bond number, Gravity force and surface-tension force]
    - [Knudsen number, Molecular mean free path and size of the body]
solution: >
  Set against the inertia force $\rho V^2L^2$, the viscous force gives the Reynolds number, gravity the
  Froude number, surface tension the Weber number, elasticity the Mach number and pressure the Euler
  number. The Bond number is $\rho gL^2/\sigma$, and the Knudsen number is $\lambda/L$.

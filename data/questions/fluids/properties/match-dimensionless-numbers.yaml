title: Match dimensionless numbers with their meanings
exams: [gate, ese]
difficulty: easy
level: recall
text: Match each dimensionless number with the two quantities that it compares.
pairs:
  headings: [Number, Quantities compared]
  of:
    - [Reynolds number, Inertia force and viscous force, 'The Reynolds number $\rho VL/\mu$ is the inertia force $\rho V^2L^2$ divided by the viscous force $\mu VL$.']
    - [Froude number, Inertia force and gravity force, 'The square of the Froude number $V/\sqrt{gL}$ is the inertia force $\rho V^2L^2$ divided by the gravity force $\rho gL^3$.']
    - [Weber number, Inertia force and surface-tension force, 'The Weber number $\rho V^2L/\sigma$ is the inertia force $\rho V^2L^2$ divided by the surface-tension force $\sigma L$.']
    - [Mach number, Inertia force and elastic force, 'The square of the Mach number $V/\sqrt{K/\rho}$ is the inertia force $\rho V^2L^2$ divided by the elastic force $KL^2$.']
    - [Euler number, Inertia force and pressure force, 'The square of the Euler number $V/\sqrt{p/\rho}$ is the inertia force $\rho V^2L^2$ divided by the pressure force $pL^2$.']
    - [Bond number, Gravity force and surface-tension force, 'The Bond number $\rho gL^2/\sigma$ is the gravity force $\rho gL^3$ divided by the surface-tension force $\sigma L$.']
    - [Knudsen number, Molecular mean free path and size of the body, 'The Knudsen number is the mean free path divided by the size of the body, and shows whether a gas may be treated as a continuum.']

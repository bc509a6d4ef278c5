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
solution: |
  A dimensionless number is the ratio of two quantities of the same kind, most often two forces. Its value shows
  which of the two governs the flow.

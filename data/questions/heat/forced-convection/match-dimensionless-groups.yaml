title: Match the dimensionless groups of heat transfer
exams: [gate, ese, ssc]
difficulty: easy
level: recall
text: Match each dimensionless group with the ratio that it stands for.
pairs:
  headings: [Group, Ratio]
  of:
    - [Reynolds number, Inertia force to viscous force]
    - [Prandtl number, Momentum diffusivity to thermal diffusivity]
    - [Nusselt number, Convection at a surface to conduction through the same fluid at rest]
    - [Biot number, Conduction resistance inside a solid to convection resistance at its surface]
    - [Grashof number, Buoyancy force to viscous force]
    - [Fourier number, Elapsed time to the time that heat takes to diffuse through a body]
    - [Lewis number, Thermal diffusivity to mass diffusivity]
solution: |
  Each group is the ratio of two competing effects. A large value means that the effect in the numerator
  dominates.

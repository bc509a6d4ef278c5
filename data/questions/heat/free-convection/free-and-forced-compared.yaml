title: Free and forced convection compared
exams: [rpsc, diploma, ese]
difficulty: easy
level: recall
text: |
  What moves the fluid in free convection, and what in forced convection? Name the dimensionless number that describes
  the flow in each.
points:
  - each: 1
    of:
      - text: 'Free: buoyancy, from differences of density.'
        terms: [buoyancy | density]
      - text: 'Forced: a fan, a pump or another outside agent.'
        terms: [fan | pump | blower | external]
      - text: 'Free: the Grashof or Rayleigh number.'
        terms: [grashof | rayleigh]
      - text: 'Forced: the Reynolds number.'
        terms: [reynolds]
solution: |
  In **free convection**, differences of temperature change the density, and buoyancy moves the fluid. The Grashof
  number describes the flow.

  In **forced convection**, a fan or pump moves the fluid, and the Reynolds number describes the flow.

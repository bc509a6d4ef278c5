title: Free and forced convection compared
exams: [rpsc, diploma, ese]
difficulty: easy
level: recall
text: |
  What causes the motion of the fluid in free convection and in forced convection? Name the dimensionless number that
  characterises the flow in each.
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
  In **free convection**, differences of temperature change the density, and buoyancy moves the fluid, as around a hot
  pipe in still air. The flow is characterised by the Grashof number, $g\beta\,\Delta T\,L^3/\nu^2$, which compares
  buoyancy with viscous force.

  In **forced convection**, a fan or pump moves the fluid, as in a car radiator. The flow is characterised by the
  Reynolds number, $VL/\nu$, which compares inertia with viscous force.

title: Where Bernoulli's equation holds
exams: [gate, ese]
difficulty: medium
level: direct
statements:
  about: the sum $p + \rho V^2/2 + \rho gz$ in steady flows of constant density
  right:
    - text: It is the same at two different radii of a free vortex.
      why: The flow is irrotational, so one constant holds everywhere.
      tag: free
    - text: It is the same at two points on one circular streamline of a forced vortex.
      why: The speed and the piezometric pressure are constant round the circle.
      tag: round
    - text: It is the same far ahead of an aerofoil and just outside its boundary layer.
      why: That flow is effectively inviscid and irrotational.
    - text: It falls along the axis of a horizontal pipe in fully developed laminar flow.
      why: The speed is constant while friction lowers the pressure.
      tag: pipe
    - text: It differs between the streamlines of an inviscid, parallel shear flow.
      why: The piezometric pressure is uniform across them, but the speed is not.
      tag: shear
  wrong:
    - text: It is the same at two different radii of a forced vortex.
      why: The flow is rotational; both pressure and speed rise outwards.
      tag: forced
    - text: It is the same just before and just after a running fan.
      why: The fan does work on the fluid.
    - text: It is the same on the axis and at the wall of one section in laminar pipe flow.
      why: The piezometric pressure is uniform there, but the speed is not.
      tag: shear
    - text: It is the same before and well after a sudden enlargement of a pipe.
      why: Eddies dissipate mechanical energy.
    - text: It rises with the radius in a free vortex.
      why: The rise in pressure just offsets the fall in speed.
      tag: free
solution: |
  The sum is constant along a streamline where there is neither friction nor shaft work. It is the same on different
  streamlines only if the flow is also irrotational.

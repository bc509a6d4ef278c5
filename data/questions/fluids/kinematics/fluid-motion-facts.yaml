title: Facts on the description of flow
exams: [gate, ese, ssc, rpsc, diploma]
difficulty: easy
level: recall
facts:
  The continuity equation expresses the conservation of:
    mass: What enters either leaves or is stored.
    momentum: That gives the equations of motion.
    energy: That gives the energy equation.
    angular momentum: That gives the turbine equation.
  Dye released continuously from a fixed point shows a:
    streakline: It joins all particles that passed the point.
    timeline: That joins particles marked at one instant.
    potential line: That crosses the flow.
    vortex line: That follows the vorticity.
  A velocity potential exists only if the flow is:
    irrotational: The curl of a gradient is zero.
    steady: It can exist in unsteady flow.
    incompressible: It can exist in compressible flow.
    two-dimensional: It can exist in three dimensions.
  In a flow net, streamlines meet equipotential lines at:
    90°: The velocity is normal to an equipotential line.
    45°: The diagonals of the cells do that.
    0°: The two families cross.
    60°: The cells are curvilinear squares.
  In a free vortex, the tangential velocity varies with the radius $r$ as:
    $1/r$: Angular momentum is constant.
    $r$: That is a forced vortex.
    $1/r^2$: That is how the velocity head varies.
    $r^2$: That is how the head rises in a forced vortex.
  The difference in stream function between two streamlines equals the:
    discharge per unit width: That is how the function is defined.
    difference in pressure: The function is purely kinematic.
    circulation between them: That is related to the potential.
    difference in velocity: The velocity is its gradient.
  Describing a flow by following each particle is the method of:
    Lagrange: Positions are functions of time for each particle.
    Euler: He watches fixed points in space.
    Rayleigh: His method is one of dimensional analysis.
    Buckingham: His theorem is one of dimensional analysis.
  The vorticity at a point is equal to the angular velocity of the fluid there multiplied by:
    '2': The rotation is half the curl of the velocity.
    1/2: The ratio is the other way round.
    '1': They differ by a factor.
    '4': The rotation is the mean of two rates of turning.
  Water passes from one pipe to another of half the diameter. Its mean velocity becomes:
    four times as large: The area falls to a quarter.
    twice as large: The area varies as the square of the diameter.
    half as large: A smaller pipe needs a higher velocity.
    sixteen times as large: That is the change in the velocity head.
  A source and an equal sink, brought infinitely close with the product of strength and spacing fixed, form a:
    doublet: With a uniform stream it gives flow past a cylinder.
    free vortex: That has circular streamlines about one centre.
    half-body: That is a source in a uniform stream.
    forced vortex: That is a solid-body rotation.

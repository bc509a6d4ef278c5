title: Facts on the description of flow
exams: [gate, ese, ssc, rpsc, diploma]
difficulty: easy
level: recall
facts:
  The continuity equation expresses the conservation of:
    mass: It says that the mass entering a region, less the mass leaving, equals the mass stored there, since none is created or destroyed.
    momentum: That gives the equations of motion.
    energy: That gives the energy equation.
    angular momentum: That gives the turbine equation.
  Dye released continuously from a fixed point shows a:
    streakline: The dye marks every particle that has passed through the point, and the line joining those particles is by definition a streakline.
    timeline: That joins particles marked at one instant.
    potential line: That crosses the flow.
    vortex line: That follows the vorticity.
  A velocity potential exists only if the flow is:
    irrotational: With a potential, the velocity is a gradient. The curl of any gradient is zero, so the flow can have no vorticity.
    steady: A potential $\phi(x, y, z, t)$ exists in unsteady flow too, provided that it is irrotational.
    incompressible: It can exist in compressible flow.
    two-dimensional: It can exist in three dimensions.
  In a flow net, streamlines meet equipotential lines at:
    90°: The potential does not change along an equipotential line, so no velocity acts along it. The streamline must cross it at right angles.
    45°: The velocity has no component along an equipotential line, so the angle cannot be oblique.
    0°: The velocity is the gradient of the potential, so it is normal to an equipotential line, not parallel to it.
    60°: At 60° there would be a velocity along the equipotential line, where the potential does not change.
  In a free vortex, the tangential velocity varies with the radius $r$ as:
    $1/r$: No torque acts on the fluid, so its angular momentum per unit mass, $vr$, is constant and $v$ varies as $1/r$.
    $r$: That is a forced vortex.
    $1/r^2$: That is how the velocity head varies.
    $r^2$: That is how the head rises in a forced vortex.
  The difference in stream function between two streamlines equals the:
    discharge per unit width: The stream function is defined so that $d\psi = u\,dy - v\,dx$, the flow across a short line of unit width. Adding these gives the discharge.
    difference in pressure: The stream function describes only the velocity field; the pressure needs Bernoulli's equation.
    circulation between them: That is related to the potential.
    difference in velocity: Velocity is given by the derivatives of the stream function, not by its difference.
  Describing a flow by following each particle is the method of:
    Lagrange: The Lagrangian method tracks each particle's position in time, whereas the Eulerian method watches the flow at fixed points.
    Euler: The Eulerian method describes the flow at fixed points in space.
    Rayleigh: His method is one of dimensional analysis.
    Buckingham: His theorem is one of dimensional analysis.
  The vorticity at a point is equal to the angular velocity of the fluid there multiplied by:
    '2': Vorticity is the curl of the velocity. A fluid element's angular velocity, the mean of those of two perpendicular lines, is half that curl.
    1/2: It is the angular velocity that is half the vorticity.
    '1': Vorticity is the sum of the rates of rotation of two perpendicular lines, whereas angular velocity is their mean.
    '4': Vorticity is the sum of two rates of rotation and angular velocity is their mean, so the ratio is 2, not 4.
  Water passes from one pipe to another of half the diameter. Its mean velocity becomes:
    four times as large: The discharge $AV$ is the same in both pipes. Halving the diameter leaves a quarter of the area, so the velocity is four times as large.
    twice as large: The area varies as the square of the diameter.
    half as large: A smaller pipe needs a higher velocity.
    sixteen times as large: That is the change in the velocity head.
  A source and an equal sink, brought infinitely close with the product of strength and spacing fixed, form a:
    doublet: A doublet is by definition this limit of a source–sink pair. Its streamlines are circles that all touch at the point where the two merge.
    free vortex: That has circular streamlines about one centre.
    half-body: That is a source in a uniform stream.
    forced vortex: That is a solid-body rotation.

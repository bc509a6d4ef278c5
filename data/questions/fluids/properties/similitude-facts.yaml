title: Facts on dimensions and models
exams: [gate, ese, ssc, rpsc]
difficulty: easy
level: recall
facts:
  The dimensions of dynamic viscosity are:
    $\mathrm{ML^{-1}T^{-1}}$: Viscosity is shear stress, $\mathrm{ML^{-1}T^{-2}}$, divided by the velocity gradient, $\mathrm{T^{-1}}$, as Newton's law of viscosity shows.
    $\mathrm{ML^{-1}T^{-2}}$: That is a stress.
    $\mathrm{M^0L^2T^{-1}}$: That is kinematic viscosity.
    $\mathrm{ML^{-2}T^{-2}}$: That is specific weight.
  The wave resistance of a ship is modelled by keeping the same:
    Froude number: Surface waves are governed by gravity, so model and ship need the same ratio of inertia to gravity forces, which $V/\sqrt{gL}$ measures.
    Reynolds number: That governs skin friction.
    Mach number: That governs compressibility.
    Weber number: That governs ripples and drops.
  The break-up of a liquid jet into drops depends chiefly on the:
    Weber number: Break-up is a contest between inertia and surface tension, and the Weber number measures the ratio of those two forces.
    Froude number: It compares inertia with gravity.
    Euler number: It compares pressure with inertia.
    Prandtl number: It belongs to heat transfer.
  A problem has seven variables in three independent dimensions. The number of independent dimensionless groups is:
    '4': 'By Buckingham''s theorem, the number of groups is the number of variables less the number of independent dimensions: 7 − 3 = 4.'
    '3': That is the number of repeating variables.
    '7': That is the number of variables.
    '10': This is 7 + 3; the number of dimensions must be subtracted from the number of variables.
  Kinematic similarity means similarity of:
    motion: Kinematics is the study of motion. Velocities at matching points have the same direction and a fixed ratio, so the streamlines look alike.
    shape alone: That is geometric similarity.
    forces: That is dynamic similarity.
    temperature: That is thermal similarity.
  A model is called distorted when:
    its horizontal and vertical scales differ: Using two scales changes the shape. River models exaggerate the depth so that viscosity and surface tension do not dominate the shallow flow.
    it is larger than its prototype: It can still be geometrically similar.
    it is tested in a different fluid: Distortion refers to the geometric scales, which do not depend on the fluid.
    it is built of a different material: Distortion refers to the geometric scales, which do not depend on the material.
  The dimensions of surface tension are:
    $\mathrm{MT^{-2}}$: Surface tension is force per unit length, so divide the dimensions of force, $\mathrm{MLT^{-2}}$, by a length.
    $\mathrm{MLT^{-2}}$: That is a force.
    $\mathrm{MT^{-1}}$: That is a mass flow rate.
    $\mathrm{ML^2T^{-2}}$: That is an energy.
  The frequency of vortex shedding is expressed by the:
    Strouhal number: The Strouhal number $fD/V$ is the shedding frequency made dimensionless. For a cylinder it stays near 0.2 over a wide range of speeds.
    Stanton number: It belongs to heat transfer.
    Knudsen number: It measures rarefaction.
    Grashof number: It measures buoyancy.
  A half-size model is tested in the same fluid at the same Reynolds number. Its speed, relative to the prototype's, is:
    double: The Reynolds number is $VL/\nu$. The same fluid has the same $\nu$, so halving the length requires doubling the speed.
    half: That would quarter the Reynolds number.
    the same: That would halve the Reynolds number.
    four times: That would double the Reynolds number.
  A fluid may be treated as a continuum when its mean free path is:
    far smaller than the body: Even a tiny volume then holds very many colliding molecules, so averages such as density and pressure vary smoothly from point to point.
    far larger than the body: That is free-molecule flow.
    about equal to the body's size: The gas is then rarefied.
    equal to the boundary-layer thickness: The layer would then hold too few collisions for its properties to vary smoothly.

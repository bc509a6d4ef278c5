title: Facts on jets and momentum
exams: [gate, ese, ssc, rpsc, diploma]
difficulty: easy
level: recall
facts:
  The momentum equation for a control volume is a form of:
    Newton's second law: Newton's second law equates force to the rate of change of momentum, which for a control volume is the net outflow of momentum plus its rate of storage.
    Newton's law of viscosity: That relates stress to shear rate.
    the first law of thermodynamics: The first law leads to the energy equation, not the momentum equation.
    Pascal's law: That concerns a fluid at rest.
  A jet of area $A$ and speed $V$ strikes a large fixed plate normally. The force is:
    $\rho AV^2$: A mass $\rho AV$ arrives each second and loses all its normal velocity $V$. The force is that rate of change of momentum.
    $\rho AV^2/2$: That is the dynamic pressure times the area.
    $2\rho AV^2$: That needs the jet to be reversed.
    $\rho AV^3/2$: That is the power of the jet.
  The maximum efficiency of a jet on a series of flat plates normal to it is:
    50%: With plate speed $u$, the efficiency is $2u(V - u)/V^2$. This peaks at $u = V/2$, where it equals one half.
    100%: That needs vanes that reverse the jet.
    29.6%: That holds for a single plate.
    59.3%: That holds for a single semicircular vane.
  A single plate moving away from a jet receives the most power when the ratio of plate velocity to jet velocity is:
    1/3: The force is $\rho A(V - u)^2$, so the power varies as $u(V - u)^2$. Setting its derivative to zero gives the maximum at $u = V/3$.
    1/2: That holds for a series of plates.
    2/3: At maximum power it is the relative velocity $V - u$ that equals $2V/3$.
    '1': The jet would never reach it.
  The torque on a lawn sprinkler is found from the equation of:
    moment of momentum: Just as force is the rate of change of momentum, torque is the rate at which the jets carry away moment of momentum.
    continuity alone: That gives only the jet's speed.
    state of the liquid: That relates density to pressure.
    hydrostatic pressure: That holds at rest.
  The kinetic energy correction factor for laminar flow in a circular pipe is:
    '2': The factor is the mean of $(u/V)^3$ over the section. The fast core of the parabolic profile doubles the kinetic energy carried.
    4/3: That is the momentum factor.
    '1': That holds for a uniform profile.
    1/2: The factor cannot be below 1.
  Which theorem relates the rate of change for a system to that for a control volume?:
    Reynolds transport theorem: It states that the rate of change of a property of a system equals its rate of storage in the control volume plus its net outflow.
    Buckingham's pi theorem: It counts dimensionless groups.
    Kelvin's circulation theorem: It concerns circulation in ideal flow.
    Kutta–Joukowski theorem: It gives the lift.
  A jet enters a moving vane without shock when the vane's tip is tangent to the:
    relative velocity: The vane meets the water at the relative velocity. A tip along that direction lets it slide on with no sudden turn.
    absolute velocity: That holds only for a fixed vane.
    velocity of whirl: The velocity of whirl is only the component of the absolute velocity along the motion of the vane.
    velocity of flow: The velocity of flow is only the component normal to the motion of the vane.
  The work done by a jet on a fixed curved vane is:
    zero: Work is force times the distance moved. The jet pushes on the vane, but a fixed vane moves no distance.
    the force times the jet's speed: Work needs the vane's speed.
    the jet's kinetic energy: The water leaves a fixed vane with its kinetic energy unchanged, apart from friction.
    half the jet's kinetic energy: Half is the maximum for a series of moving flat plates; a fixed vane does not move, so no work is done on it.
  Anchor blocks are placed at the bends of a large water main mainly to resist:
    pressure and momentum forces: The pressure forces and momentum flows at the two ends of a bend are not in line, so their resultant pushes the bend outwards.
    friction on the pipe wall: That is small over a bend.
    hoop stress in the pipe wall: The wall itself carries that.
    surface tension of the water: Surface tension acts only at a free surface, and a full main has none.

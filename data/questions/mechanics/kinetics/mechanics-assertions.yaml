title: Assertions and reasons in engineering mechanics
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: On a rough level floor, pulling a crate at an upward angle needs less force than pushing it at the same downward angle.
    reason: The upward pull reduces the normal reaction.
    answer: explains
    why: 'The upward component of a pull reduces the normal reaction, while the downward component of a push increases it. The limiting friction $\mu N$, and so the force needed, is therefore less for the pull.'
  - assertion: A solid cylinder rolls down an incline faster than a thin ring.
    reason: A smaller share of the cylinder's energy goes into rotation.
    answer: explains
    why: 'Both convert the same potential energy per unit mass. Rotation takes one-third of it in a solid cylinder but one-half in a ring, so the cylinder has more left for translation.'
  - assertion: Momentum is conserved when two free bodies collide and stick.
    reason: Kinetic energy is lost when two bodies collide and stick.
    answer: both-true
    why: 'Both are true, but momentum is conserved because no external impulse acts. The loss of kinetic energy, in plastic deformation, is not its cause.'
  - assertion: A couple has the same moment about every point in its plane.
    reason: The forces of a couple have the same line of action.
    answer: reason-false
    why: 'The moment of a couple is $Fd$ about every point. But its forces have parallel lines of action a distance $d$ apart; on one line they would cancel.'
  - assertion: A particle in uniform circular motion is in equilibrium.
    reason: The speed of a particle in uniform circular motion is constant.
    answer: assertion-false
    why: 'The speed is constant, but the direction of the velocity changes. This needs a net force towards the centre, so the particle is not in equilibrium.'
  - assertion: Action and reaction cancel, so no body can accelerate.
    reason: Action and reaction are equal and opposite.
    answer: assertion-false
    why: 'Action and reaction are equal and opposite, but they act on different bodies. They do not cancel on either body, so each can accelerate.'
  - assertion: A wheel that rolls without slip on a rigid fixed floor loses no energy to sliding friction.
    reason: The point of contact of a wheel that rolls without slip has no acceleration.
    answer: reason-false
    why: 'Friction does no work because the point of contact has no velocity. That point does have an acceleration, $\omega^2R$ towards the centre.'

title: Assertions and reasons in engineering mechanics
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: On a rough level floor, pulling a crate at an upward angle needs less force than pushing it at the same downward angle.
    reason: The upward pull reduces the normal reaction.
    answer: explains
    why: Limiting friction falls with the normal reaction.
  - assertion: A solid cylinder rolls down an incline faster than a thin ring.
    reason: A smaller share of the cylinder's energy goes into rotation.
    answer: explains
    why: The shares are a third and a half.
  - assertion: Momentum is conserved when two free bodies collide and stick.
    reason: Kinetic energy is lost when two bodies collide and stick.
    answer: both-true
    why: Momentum is conserved because no external impulse acts.
  - assertion: A couple has the same moment about every point in its plane.
    reason: The forces of a couple have the same line of action.
    answer: reason-false
    why: They are parallel and apart.
  - assertion: A particle in uniform circular motion is in equilibrium.
    reason: Its speed is constant.
    answer: assertion-false
    why: Its velocity turns, so a net force acts.
  - assertion: Action and reaction cancel, so no body can accelerate.
    reason: Action and reaction are equal and opposite.
    answer: assertion-false
    why: They act on different bodies.
  - assertion: A wheel that rolls without slip on a rigid fixed floor loses no energy to sliding friction.
    reason: Its point of contact has no acceleration.
    answer: reason-false
    why: That point has no velocity, but it accelerates towards the centre.

title: Facts on momentum and energy
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  What does the impulse of the net force equal?:
    Change of momentum: Newton's second law gives $F\,dt = d(mv)$, so the impulse, which is force summed over time, equals the change of momentum.
    Change of kinetic energy: That is the work.
    Change of acceleration: That follows a change of force.
    Change of power: That is a rate of work.
  What is the coefficient of restitution in a perfectly plastic impact?:
    '0': The coefficient is the speed of separation over the speed of approach. In a plastic impact the bodies move on together, so it is zero.
    '1': That is a perfectly elastic impact.
    '0.5': The bodies would rebound.
    Infinite: It cannot exceed one.
  The momentum of a body is doubled. Its kinetic energy is multiplied by what?:
    '4': Kinetic energy is $p^2/2m$. For the same mass, doubling the momentum doubles the speed and so gives four times the energy.
    '2': The speed is squared.
    '8': The speed is not cubed.
    '1': The speed has changed.
  When is a person's apparent weight in a lift greater than the true weight?:
    When it accelerates upwards: Apparent weight is the push of the floor. To accelerate the person upwards it must exceed the weight, and becomes $m(g + a)$.
    When it accelerates downwards: It is then less.
    When it rises steadily: It is then unchanged.
    When it falls freely: It is then zero.
  Which uniform body rolls down a given incline fastest?:
    Solid sphere: It has the least inertia for its mass and radius.
    Solid cylinder: More of its energy goes into rotation.
    Hollow sphere: Its mass is far from the axis.
    Thin ring: It is the slowest.
  What is the moment of inertia of a uniform thin rod about a transverse axis at one end?:
    $mL^2/3$: About the centre it is $mL^2/12$. The parallel axis theorem adds $m(L/2)^2$ for the end, giving $mL^2/3$.
    $mL^2/12$: That is about the centre.
    $mL^2/2$: The factor 1/2 belongs to a disc.
    $mL^2/4$: That puts all the mass at the centre.
  What stays constant when a spinning skater draws in both arms?:
    Angular momentum: No external torque acts, so $I\omega$ stays constant. Drawing in the arms reduces $I$, and the skater spins faster.
    Angular velocity: It rises.
    Kinetic energy: The arms do work.
    Moment of inertia: It falls.
  How much work does the centripetal force do in one turn of a circle?:
    None: Work needs a component of force along the motion. The centripetal force is always at right angles to the velocity, so it does none.
    $2\pi mv^2$: That multiplies the force by the path.
    $mv^2/2$: That is the kinetic energy.
    $mv^2$: The force has no component along the path.
  Which of Newton's laws is called the law of inertia?:
    The first: The first law says that a body stays at rest or in uniform motion unless a net force acts. That tendency is called inertia.
    The second: It relates force to momentum.
    The third: It pairs action with reaction.
    The law of gravitation: It gives the attraction of masses.
  Which force is not conservative?:
    Sliding friction: A conservative force does no net work round a closed path. Sliding friction opposes the sliding all the way, turning energy into heat.
    Gravity: Its work depends only on height.
    The force of an ideal spring: Its work depends only on the stretch.
    Electrostatic force: It has a potential.

title: Facts on momentum and energy
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  What does the impulse of the net force equal?:
    Change of momentum: It is the integral of force over time.
    Change of kinetic energy: That is the work.
    Change of acceleration: That follows a change of force.
    Change of power: That is a rate of work.
  What is the coefficient of restitution in a perfectly plastic impact?:
    '0': The bodies do not separate.
    '1': That is a perfectly elastic impact.
    '0.5': The bodies would rebound.
    Infinite: It cannot exceed one.
  The momentum of a body is doubled. Its kinetic energy is multiplied by what?:
    '4': It is $p^2/2m$.
    '2': The speed is squared.
    '8': The speed is not cubed.
    '1': The speed has changed.
  When is a person's apparent weight in a lift greater than the true weight?:
    When it accelerates upwards: The floor must supply $m(g + a)$.
    When it accelerates downwards: It is then less.
    When it rises steadily: It is then unchanged.
    When it falls freely: It is then zero.
  Which uniform body rolls down a given incline fastest?:
    Solid sphere: It has the least inertia for its mass and radius.
    Solid cylinder: More of its energy goes into rotation.
    Hollow sphere: Its mass is far from the axis.
    Thin ring: It is the slowest.
  What is the moment of inertia of a uniform thin rod about a transverse axis at one end?:
    $mL^2/3$: It is the integral of $x^2\,dm$.
    $mL^2/12$: That is about the centre.
    $mL^2/2$: The factor 1/2 belongs to a disc.
    $mL^2/4$: That puts all the mass at the centre.
  What stays constant when a spinning skater draws in both arms?:
    Angular momentum: No external torque acts.
    Angular velocity: It rises.
    Kinetic energy: The arms do work.
    Moment of inertia: It falls.
  How much work does the centripetal force do in one turn of a circle?:
    None: It is always normal to the velocity.
    $2\pi mv^2$: That multiplies the force by the path.
    $mv^2/2$: That is the kinetic energy.
    $mv^2$: The force has no component along the path.
  Which of Newton's laws is called the law of inertia?:
    The first: A body keeps its velocity unless a force acts.
    The second: It relates force to momentum.
    The third: It pairs action with reaction.
    The law of gravitation: It gives the attraction of masses.
  Which force is not conservative?:
    Sliding friction: Its work depends on the path.
    Gravity: Its work depends only on height.
    The force of an ideal spring: Its work depends only on the stretch.
    Electrostatic force: It has a potential.

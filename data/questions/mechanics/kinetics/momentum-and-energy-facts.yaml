title: Facts on momentum and energy
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  The impulse of the net force on a body is equal to its:
    Change of momentum: Newton's second law gives $F\,dt = d(mv)$, so the impulse, which is force summed over time, equals the change of momentum.
    Change of kinetic energy: 'This equals the work done, force times distance; impulse is force times time.'
    Change of acceleration: 'Acceleration depends on the force at an instant, not on the time for which it acts.'
    Change of power: 'Power is force times velocity, whereas impulse is force times time.'
  What is the coefficient of restitution in a perfectly plastic impact?:
    '0': The coefficient is the speed of separation over the speed of approach. In a plastic impact the bodies move on together, so it is zero.
    '1': That is a perfectly elastic impact.
    '0.5': 'Any value above zero means that the bodies separate after the impact.'
    Infinite: 'The speed of separation cannot exceed the speed of approach, so $e$ lies between 0 and 1.'
  If the momentum of a body is doubled, its kinetic energy is multiplied by:
    '4': Kinetic energy is $p^2/2m$. For the same mass, doubling the momentum doubles the speed and so gives four times the energy.
    '2': 'This takes kinetic energy as proportional to momentum; it varies as its square.'
    '8': 'This takes kinetic energy as varying with the cube of the speed; it varies as the square.'
    '1': The mass is the same, so the speed doubles and the kinetic energy must change.
  When is a person's apparent weight in a lift greater than the true weight?:
    When it accelerates upwards: Apparent weight is the push of the floor. To accelerate the person upwards it must exceed the weight, and becomes $m(g + a)$.
    When it accelerates downwards: 'The floor then exerts $m(g - a)$, which is less than the weight.'
    When it rises steadily: 'With no acceleration, the floor exerts just the true weight $mg$.'
    When it falls freely: 'With $a = g$ downwards, the floor exerts no force at all.'
  Which uniform body rolls down a given incline fastest?:
    Solid sphere: 'The acceleration is $g\sin\theta/(1 + I/mr^2)$. A solid sphere has the smallest $I/mr^2$, 2/5, and so the highest acceleration.'
    Solid cylinder: 'Its $I/mr^2$ is 1/2, so more of its energy goes into rotation than for a solid sphere.'
    Hollow sphere: 'Its $I/mr^2$ is 2/3, so it is slower than both solid bodies.'
    Thin ring: 'Its $I/mr^2$ is 1, the largest, so it is the slowest.'
  What is the moment of inertia of a uniform thin rod about a transverse axis at one end?:
    $mL^2/3$: About the centre it is $mL^2/12$. The parallel axis theorem adds $m(L/2)^2$ for the end, giving $mL^2/3$.
    $mL^2/12$: 'This is about the axis through the centre; $m(L/2)^2$ must be added.'
    $mL^2/2$: The factor 1/2 belongs to a disc.
    $mL^2/4$: That puts all the mass at the centre.
  What stays constant when a spinning skater draws in both arms?:
    Angular momentum: No external torque acts, so $I\omega$ stays constant. Drawing in the arms reduces $I$, and the skater spins faster.
    Angular velocity: 'It increases, since $I$ falls while $I\omega$ is constant.'
    Kinetic energy: 'It increases, because the skater does work in pulling the arms in.'
    Moment of inertia: 'It decreases, since mass is brought nearer to the axis.'
  How much work does the centripetal force do in one revolution of uniform circular motion?:
    Zero: Work needs a component of force along the motion. The centripetal force is always at right angles to the velocity, so it does none.
    $2\pi mv^2$: 'This multiplies the force by the circumference, but the force has no component along the path.'
    $mv^2/2$: 'This is the kinetic energy; the work equals its change, which is zero.'
    $mv^2$: 'This multiplies the force by the radius, but there is no displacement along the radius.'
  Which of Newton's laws is called the law of inertia?:
    The first: The first law says that a body stays at rest or in uniform motion unless a net force acts. That tendency is called inertia.
    The second: It relates force to momentum.
    The third: It pairs action with reaction.
    The law of gravitation: It gives the attraction of masses.
  Which force is not conservative?:
    Sliding friction: A conservative force does no net work round a closed path. Sliding friction opposes the sliding all the way, turning energy into heat.
    Gravity: Its work depends only on height.
    The force of an ideal spring: Its work depends only on the stretch.
    Electrostatic force: 'Its work depends only on the end positions, so it is conservative.'

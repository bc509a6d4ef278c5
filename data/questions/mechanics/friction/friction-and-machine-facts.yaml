title: Facts on friction and lifting machines
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  What is the tangent of the angle of friction equal to?:
    The coefficient of friction: At the point of slipping the total reaction leans from the normal by the angle of friction, so $\tan\phi = F/N = \mu$.
    The mechanical advantage: That is load over effort.
    The normal reaction: That is a force.
    The efficiency: That is a ratio of works.
  What is the friction called when a body is just about to slide?:
    Limiting friction: Static friction grows to match the applied force only up to a limit, $\mu N$, which is reached just as sliding is about to start.
    Kinetic friction: That acts during sliding.
    Rolling friction: That resists a wheel.
    Viscous friction: That acts in a fluid.
  On which of these does limiting dry friction not depend?:
    Apparent area of contact: Limiting friction is $\mu N$. Spreading the same load over more area lowers the pressure in proportion, so the total is unchanged.
    Normal reaction: It is proportional to that.
    Materials in contact: They set the coefficient.
    Cleanliness of the surfaces: Films change the coefficient.
  What is the friction on a block at rest on a rough level floor, with no sideways force?:
    Zero: Static friction is only as large as equilibrium needs, and $\mu N$ is just its limit. With no sideways force, none is needed.
    $\mu W$: That is only its limit.
    $W$: That is the normal reaction.
    $W/\mu$: That exceeds the limit.
  A ladder leans on a smooth wall. Which way does the floor's friction act on it?:
    Towards the wall: The smooth wall pushes the ladder horizontally away from itself. Floor friction is the only other horizontal force, so it must point towards the wall.
    Away from the wall: That would help it slip.
    Vertically upwards: That is the normal reaction.
    Along the ladder: Friction acts along the floor.
  What is the ratio of the tensions in a rope about to slip round a fixed drum through an angle $\theta$?:
    $e^{\mu\theta}$: Friction on each small arc adds $dT = \mu T\,d\theta$ to the tension. Integrating over the wrap gives the ratio $e^{\mu\theta}$.
    $\mu\theta$: That is its logarithm.
    $e^{\theta/\mu}$: More friction gives a larger ratio.
    $1 + \mu\sin \theta$: The ratio keeps growing with the wrap.
  A lifting machine is self-locking when its efficiency is below what value?:
    50 %: Below 50 %, the work lost to friction exceeds the work done on the load, so the descending load cannot overcome that friction.
    25 %: It locks at higher values too.
    75 %: It may run back at that value.
    100 %: All real machines are below that.
  What is the efficiency of a lifting machine?:
    Mechanical advantage ÷ velocity ratio: Efficiency is output work over input work, $Wy/Px$. Here $W/P$ is the mechanical advantage and $x/y$ is the velocity ratio.
    Velocity ratio ÷ mechanical advantage: That exceeds one.
    Mechanical advantage × velocity ratio: The two are equal in an ideal machine.
    Effort ÷ load: That is the reciprocal of the advantage.
  What is the velocity ratio of a single movable pulley with parallel ropes?:
    '2': The load hangs on two lengths of rope and both must shorten as it rises, so the effort moves twice as far as the load.
    '1': That holds for a fixed pulley.
    1/2: The effort moves further than the load.
    '4': That needs two movable pulleys.
  Which quantity has the dimension of length?:
    Coefficient of rolling resistance: The surface deforms, so its reaction acts a small distance ahead of the wheel's centre. That distance is the coefficient of rolling resistance.
    Coefficient of sliding friction: It is a pure number.
    Coefficient of restitution: It is a pure number.
    Angle of repose: It is an angle.

title: Facts on friction and lifting machines
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  What is the tangent of the angle of friction equal to?:
    The coefficient of friction: It is limiting friction over normal reaction.
    The mechanical advantage: That is load over effort.
    The normal reaction: That is a force.
    The efficiency: That is a ratio of works.
  What is the friction called when a body is just about to slide?:
    Limiting friction: It is the greatest static friction.
    Kinetic friction: That acts during sliding.
    Rolling friction: That resists a wheel.
    Viscous friction: That acts in a fluid.
  On which of these does limiting dry friction not depend?:
    Apparent area of contact: A larger area has a lower pressure.
    Normal reaction: It is proportional to that.
    Materials in contact: They set the coefficient.
    Cleanliness of the surfaces: Films change the coefficient.
  What is the friction on a block at rest on a rough level floor, with no sideways force?:
    Zero: There is nothing to oppose.
    $\mu W$: That is only its limit.
    $W$: That is the normal reaction.
    $W/\mu$: That exceeds the limit.
  A ladder leans on a smooth wall. Which way does the floor's friction act on it?:
    Towards the wall: The foot tends to slide away.
    Away from the wall: That would help it slip.
    Vertically upwards: That is the normal reaction.
    Along the ladder: Friction acts along the floor.
  What is the ratio of the tensions in a rope about to slip round a fixed drum through an angle $\theta$?:
    $e^{\mu\theta}$: The tension grows in proportion to itself.
    $\mu\theta$: That is its logarithm.
    $e^{\theta/\mu}$: More friction gives a larger ratio.
    $1 + \mu\sin \theta$: The ratio keeps growing with the wrap.
  A lifting machine is self-locking when its efficiency is below what value?:
    50 %: Friction then absorbs more than the load can return.
    25 %: It locks at higher values too.
    75 %: It may run back at that value.
    100 %: All real machines are below that.
  What is the efficiency of a lifting machine?:
    Mechanical advantage ÷ velocity ratio: That is output over input work.
    Velocity ratio ÷ mechanical advantage: That exceeds one.
    Mechanical advantage × velocity ratio: The two are equal in an ideal machine.
    Effort ÷ load: That is the reciprocal of the advantage.
  What is the velocity ratio of a single movable pulley with parallel ropes?:
    '2': Two lengths of rope must shorten.
    '1': That holds for a fixed pulley.
    1/2: The effort moves further than the load.
    '4': That needs two movable pulleys.
  Which quantity has the dimension of length?:
    Coefficient of rolling resistance: It is the forward shift of the reaction.
    Coefficient of sliding friction: It is a pure number.
    Coefficient of restitution: It is a pure number.
    Angle of repose: It is an angle.

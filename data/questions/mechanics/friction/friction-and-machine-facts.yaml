title: Facts on friction and lifting machines
exams: [ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  The tangent of the angle of friction is equal to:
    The coefficient of friction: At the point of slipping the total reaction leans from the normal by the angle of friction, so $\tan\phi = F/N = \mu$.
    The mechanical advantage: 'Mechanical advantage is the ratio of load to effort in a machine, not of friction to normal reaction.'
    The normal reaction: 'The normal reaction is a force, whereas $\tan\phi$ is the ratio $F/N$ of two forces.'
    The efficiency: 'Efficiency is the ratio of output work to input work, not of friction to normal reaction.'
  The friction acting on a body that is just about to slide is called:
    Limiting friction: Static friction grows to match the applied force only up to a limit, $\mu N$, which is reached just as sliding is about to start.
    Kinetic friction: Kinetic friction acts only after sliding has begun.
    Rolling friction: Rolling friction resists a body that rolls, not one that is about to slide.
    Viscous friction: Viscous friction acts between layers of a fluid in relative motion.
  Limiting dry friction is independent of the:
    Apparent area of contact: Limiting friction is $\mu N$. Spreading the same load over more area lowers the pressure in proportion, so the total is unchanged.
    Normal reaction: 'Limiting friction is $\mu N$, and so is proportional to the normal reaction.'
    Materials in contact: 'The coefficient of friction depends on the pair of materials.'
    Cleanliness of the surfaces: 'Films of oil, oxide or dirt change the coefficient of friction.'
  A block of weight $W$ rests on a rough horizontal floor, with no horizontal force applied. The friction force on it is:
    Zero: Static friction is only as large as equilibrium needs, and $\mu N$ is just its limit. With no horizontal force, none is needed.
    $\mu W$: 'This is the limiting value, reached only when the block is about to slide.'
    $W$: That is the normal reaction.
    $W/\mu$: 'The limiting friction is $\mu W$, not $W/\mu$, and even that acts only when sliding is impending.'
  A ladder rests against a smooth wall. The friction force at its foot acts:
    Towards the wall: The smooth wall pushes the ladder horizontally away from itself. Floor friction is the only other horizontal force, so it must point towards the wall.
    Away from the wall: 'The foot tends to slip away from the wall, and friction opposes that motion.'
    Vertically upwards: That is the normal reaction.
    Along the ladder: Friction acts along the floor.
  A rope is about to slip on a fixed drum with an angle of wrap $\theta$. The ratio of its tensions is:
    $e^{\mu\theta}$: Friction on each small arc adds $dT = \mu T\,d\theta$ to the tension. Integrating over the wrap gives the ratio $e^{\mu\theta}$.
    $\mu\theta$: 'This is $\ln(T_1/T_2)$, the logarithm of the ratio.'
    $e^{\theta/\mu}$: 'This would fall as the friction rises; the exponent is the product $\mu\theta$.'
    $1 + \mu\sin \theta$: This would fall once the wrap exceeds 90°, but the ratio grows exponentially with the wrap.
  A lifting machine is self-locking when its efficiency is less than:
    50%: Below 50%, the work lost to friction exceeds the work done on the load, so the descending load cannot overcome that friction.
    25%: 'The limit is 50%; a machine of, say, 40% efficiency is also self-locking.'
    75%: 'Between 50% and 75% the friction loss is less than the output, so the load runs back.'
    100%: 'Every real machine is less than 100% efficient, yet many are reversible.'
  What is the efficiency of a lifting machine?:
    Mechanical advantage ÷ velocity ratio: Efficiency is output work over input work, $Wy/Px$. Here $W/P$ is the mechanical advantage and $x/y$ is the velocity ratio.
    Velocity ratio ÷ mechanical advantage: 'This is input work over output work, the reciprocal of the efficiency.'
    Mechanical advantage × velocity ratio: 'The two are equal in an ideal machine, so it is their ratio, not their product, that is then 1.'
    Effort ÷ load: 'This is the reciprocal of the mechanical advantage, and ignores the distances moved.'
  What is the velocity ratio of a single movable pulley with parallel ropes?:
    '2': The load hangs on two lengths of rope and both must shorten as it rises, so the effort moves twice as far as the load.
    '1': That holds for a fixed pulley.
    1/2: The effort moves further than the load.
    '4': That needs two movable pulleys.
  Which quantity has the dimension of length?:
    Coefficient of rolling resistance: The surface deforms, so its reaction acts a small distance ahead of the wheel's centre. That distance is the coefficient of rolling resistance.
    Coefficient of sliding friction: 'It is a ratio of two forces, and so is dimensionless.'
    Coefficient of restitution: 'It is a ratio of two velocities, and so is dimensionless.'
    Angle of repose: 'It is an angle, and so is dimensionless.'

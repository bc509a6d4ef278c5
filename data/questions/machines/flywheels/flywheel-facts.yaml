title: Facts on flywheels and turning moments
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  The area under a turning moment diagram for one cycle represents:
    Work done: The diagram plots torque against crank angle, and torque times angle is work, so its area is the work per cycle.
    Mean power: Power is the area divided by the time of a cycle, which the diagram does not show.
    Angular impulse: Angular impulse is the area under a plot of torque against time, not against crank angle.
    Mean speed: The diagram plots torque against crank angle, and says nothing of the speed.
  The coefficient of fluctuation of speed is the range of speed divided by the:
    Mean speed: The coefficient is $(N_{\max} - N_{\min})/N$, which states the range of speed as a fraction of the mean speed $N$.
    Maximum speed: The range is compared with the mean speed; the maximum speed would give too low a value.
    Minimum speed: The range is compared with the mean speed; the minimum speed would give too high a value.
    Sum of the extreme speeds: The sum is twice the mean speed, so this gives half the coefficient.
  The reciprocal of the coefficient of fluctuation of speed is the coefficient of:
    Steadiness: The reciprocal is the mean speed over the range of speed, so it grows as the engine runs more steadily.
    Insensitiveness: This coefficient measures the range of speed over which friction keeps a governor's sleeve from moving.
    Restitution: This coefficient is the ratio of the velocities of separation and approach in an impact.
    Performance: This coefficient is the ratio of the cooling effect of a refrigerator to its work input.
  Doubling a flywheel's speed multiplies its stored energy by:
    '4': The stored energy is $I\omega^2/2$, so with the same inertia doubling the speed multiplies it by $2^2 = 4$.
    '2': It is the angular momentum $I\omega$ that doubles; the energy varies as $\omega^2$.
    '8': This takes the energy to vary as the cube of the speed; it varies as the square.
    '1.41': This takes the energy to vary as the square root of the speed; it varies as the square.
  The hoop stress in a thin rim of density $\rho$ moving at a speed $v$ is:
    $\rho v^2$: The centrifugal force on half the rim, $2\rho Av^2$, is held by two sections of area $A$, so the stress is $\rho v^2$.
    $\rho v^2/2$: That is the kinetic energy per unit volume of the rim, which is half the stress.
    $\rho v$: That is the momentum per unit volume, and does not have the dimensions of stress.
    $2\rho v^2$: This puts the whole bursting force on one section of the rim; two sections share it.
  At the same power and speed, which engine needs the largest flywheel?:
    Single-cylinder four-stroke: It has only one power stroke in two revolutions, so the flywheel must store enough energy to drive the three idle strokes.
    Single-cylinder two-stroke: It has a power stroke in every revolution, so less energy has to be stored between them.
    Four-cylinder four-stroke: It has two power strokes in every revolution, so its torque is much more uniform.
    Six-cylinder four-stroke: Its power strokes overlap, so its torque is the most uniform of the four.
  The flywheel of a punching press allows the use of a:
    Smaller motor: The flywheel stores energy between strokes and gives it up during the brief cut, so the motor supplies only the mean power.
    Smaller punching force: The force is fixed by the sheared area and the shear strength of the plate.
    Softer punch: The punch carries the same force with or without a flywheel, so it must be just as hard.
    Lighter frame: The frame carries the full punching force, which the flywheel does not reduce.
  An engine's flywheel gains speed whenever the turning moment is:
    Above the resisting torque: The net torque equals $I\alpha$, so whenever the engine gives more torque than the load takes, the surplus accelerates the flywheel.
    Equal to the resisting torque: The net torque is then zero, so the speed is momentarily constant.
    Below the resisting torque: The flywheel then gives up energy to the load and slows down.
    Passing through zero: The resisting torque is then unopposed, so the flywheel slows down.
  At the dead centres, the turning moment due to the piston force is:
    Zero: The crank and the connecting rod lie in one line, so the thrust passes through the shaft's axis and has no lever arm.
    Maximum: The piston force may be large there, but the thrust in the rod passes through the shaft's axis.
    Equal to the mean: The mean torque is positive, whereas a thrust that passes through the shaft's axis has no moment.
    Half the maximum: With the crank and rod in line, the thrust has no component perpendicular to the crank.
  The radius of gyration of a solid disc flywheel of radius $R$, about its axis, is:
    $R/\sqrt2$: The radius of gyration $k$ is defined by $I = mk^2$. A solid disc has $I = mR^2/2$, so $k = R/\sqrt2$.
    $R$: That holds for a thin rim, all of whose mass lies at the radius $R$.
    $R/2$: That is the radius of gyration of the disc about a diameter, where $I = mR^2/4$.
    $R/\sqrt3$: That holds for a rod of length $R$ about one end, where $I = mR^2/3$.

title: Facts on flywheels and turning moments
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  The area under a turning moment diagram for one cycle represents:
    Work done: The diagram plots torque against crank angle, and torque times angle is work, so its area is the work per cycle.
    Mean power: That needs the time too.
    Angular impulse: That is torque times time.
    Mean speed: The diagram does not show speed.
  The coefficient of fluctuation of speed is the range of speed divided by the:
    Mean speed: The coefficient is $(N_{\max} - N_{\min})/N$, which states the swing of speed as a fraction of the mean speed $N$.
    Maximum speed: The reference is not an extreme.
    Minimum speed: The reference is not an extreme.
    Sum of the extreme speeds: That gives half the value.
  The reciprocal of the coefficient of fluctuation of speed is the coefficient of:
    Steadiness: The reciprocal is the mean speed over the range of speed, so it grows as the engine runs more steadily.
    Insensitiveness: That belongs to governors.
    Restitution: That belongs to impact.
    Performance: That belongs to refrigerators.
  Doubling a flywheel's speed multiplies its stored energy by:
    '4': The stored energy is $I\omega^2/2$, so with the same inertia doubling the speed multiplies it by $2^2 = 4$.
    '2': That is for angular momentum.
    '8': The power is 2, not 3.
    '1.41': That takes a root in place of a square.
  The hoop stress in a thin rim of density $\rho$ moving at a speed $v$ is:
    $\rho v^2$: The centrifugal force on half the rim, $2\rho Av^2$, is held by two sections of area $A$, so the stress is $\rho v^2$.
    $\rho v^2/2$: That is the energy in a unit volume.
    $\rho v$: That is not a stress.
    $2\rho v^2$: Two sections share the bursting force.
  At the same power and speed, which engine needs the largest flywheel?:
    Single-cylinder four-stroke: It has only one power stroke in two revolutions, so the flywheel must store enough energy to drive the three idle strokes.
    Single-cylinder two-stroke: It fires every revolution.
    Four-cylinder four-stroke: It fires twice a revolution.
    Six-cylinder four-stroke: Its power strokes overlap.
  The flywheel of a punching press allows the use of a:
    Smaller motor: The flywheel stores energy between strokes and gives it up during the brief cut, so the motor supplies only the mean power.
    Smaller punching force: The plate fixes that force.
    Softer punch: The tool stress is unchanged.
    Lighter frame: The frame bears the same force.
  An engine's flywheel gains speed whenever the turning moment is:
    Above the resisting torque: The net torque equals $I\alpha$, so whenever the engine gives more torque than the load takes, the surplus accelerates the flywheel.
    Equal to the resisting torque: The speed is then stationary.
    Below the resisting torque: It then slows.
    Passing through zero: The load then slows it.
  At the dead centres, the turning moment due to the piston force is:
    Zero: The crank and the connecting rod lie in one line, so the thrust passes through the shaft's axis and has no lever arm.
    Greatest: The force has no arm there.
    Equal to the mean: The force has no arm there.
    Half the greatest: The force has no arm there.
  The radius of gyration of a solid disc flywheel of radius $R$, about its axis, is:
    $R/\sqrt2$: The radius of gyration $k$ is defined by $I = mk^2$. A solid disc has $I = mR^2/2$, so $k = R/\sqrt2$.
    $R$: That is a thin rim.
    $R/2$: That is about a diameter.
    $R/\sqrt3$: That is for a rod about its end.

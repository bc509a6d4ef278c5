title: Facts on clutches and brakes
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  Which clutch transmits torque without any slip?:
    Jaw clutch: The jaws interlock and drive by direct contact instead of friction, so the two shafts must turn at the same speed.
    Cone clutch: A cone clutch drives by friction, so it slips during engagement and under overload.
    Plate clutch: The plates drive by friction, and slip until their speeds become equal.
    Centrifugal clutch: Its shoes drive the drum by friction, and slip at low speed.
  Under uniform wear, the pressure on a clutch lining is maximum at the:
    Inner radius: Wear is proportional to pressure times rubbing speed, so uniform wear makes $pr$ constant. The pressure is therefore maximum where the radius is minimum.
    Outer radius: With $pr$ constant, the pressure is minimum at the outer radius.
    Mean radius: The pressure varies as $1/r$, so at the mean radius it is below that at the inner edge.
    Radius of gyration: The pressure varies as $1/r$, so it has no peak between the inner and outer edges.
  A clutch with $n_1$ driving and $n_2$ driven plates has how many pairs of friction surfaces?:
    $n_1 + n_2 - 1$: The plates alternate in one stack, and each gap between neighbours is one rubbing pair. There is one gap fewer than there are plates.
    $n_1 + n_2$: That is the number of plates; the two outermost faces do not rub, so there is one pair fewer.
    $n_1 + n_2 + 1$: There are fewer gaps than plates.
    $n_1n_2$: A plate touches only its neighbours.
  Which clutch engages automatically as the speed rises?:
    Centrifugal clutch: The outward force on the shoes grows as the square of the speed, until it overcomes the springs and presses them on the drum.
    Single-plate clutch: It is engaged by springs and released by a pedal, whatever the speed.
    Dog clutch: Its jaws are shifted into mesh by a lever, not by the speed.
    Diaphragm clutch: It is a plate clutch with a diaphragm spring, and is operated by a pedal.
  The coil springs set round the hub of a clutch plate serve to:
    Damp torsional shocks: The torque passes from the lining to the hub through these springs, so they compress and cushion sudden changes of torque.
    Press the plate on the flywheel: The clamping force comes from the pressure springs in the clutch cover.
    Return the pedal: The pedal has its own return spring, outside the clutch.
    Take up lining wear: These springs act circumferentially, so they cannot take up axial wear.
  A cone clutch with too small a cone angle is:
    Hard to disengage: When the semi-cone angle is less than the friction angle, the cone jams like a self-locking wedge and must be pulled out.
    Low in torque capacity: A small angle raises the capacity.
    In need of a large spring: A small angle needs less force.
    Unable to grip: Wedging increases the grip.
  A brake in which friction helps the applied force is called:
    Self-energising: The moment of friction about the pivot acts in the same sense as the effort, pulling the shoe on, so less effort is needed.
    Self-aligning: That term describes a bearing that tolerates misalignment of the shaft.
    Regenerative: A regenerative brake recovers kinetic energy with a generator instead of using friction.
    Overhauling: That term describes a screw that runs back under its load.
  Brake fade is a loss of friction caused by:
    Overheating: Long braking makes heat faster than it can escape. The lining's coefficient of friction falls when hot, so the braking weakens.
    Air in the fluid: Air makes the pedal spongy, but does not change the friction of the lining.
    A weak return spring: A weak spring makes the shoes drag when released; it does not itself lower the friction.
    Low tyre pressure: That does not affect the lining.
  The drum brakes of a car are of which type?:
    Internal expanding shoe: Two shoes sit inside the drum, sheltered from dirt, and a wheel cylinder pushes them outwards against it.
    External contracting band: Band brakes are used on winches and hoists, not on car wheels.
    Single external block: That is used on railway wheels.
    Band and block: That is used on heavy hoists.
  A hydraulic brake works on:
    Pascal's law: Pressure applied to an enclosed liquid reaches every part equally, so a small force on the master piston gives large forces on the bigger wheel pistons.
    Boyle's law: Boyle's law describes the compression of gases; brake fluid is an almost incompressible liquid.
    Bernoulli's equation: Bernoulli's equation applies to a flowing fluid; brake fluid transmits pressure almost at rest.
    Archimedes' principle: Archimedes' principle gives the buoyant force, which plays no part in a brake.

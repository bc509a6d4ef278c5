title: Facts on clutches and brakes
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  Which clutch transmits torque without any slip?:
    Jaw clutch: The jaws interlock and drive by direct contact instead of friction, so the two shafts must turn at the same speed.
    Cone clutch: It drives by friction.
    Plate clutch: It drives by friction.
    Centrifugal clutch: It drives by friction.
  Under uniform wear, the pressure on a clutch lining is greatest at the:
    Inner radius: Wear is proportional to pressure times rubbing speed, so uniform wear makes $pr$ constant. The pressure is highest where the radius is least.
    Outer radius: It is least there.
    Mean radius: It falls steadily outwards.
    Radius of gyration: It falls steadily outwards.
  A clutch with $n_1$ driving and $n_2$ driven plates has how many pairs of friction surfaces?:
    $n_1 + n_2 - 1$: The plates alternate in one stack, and each gap between neighbours is one rubbing pair. There is one gap fewer than there are plates.
    $n_1 + n_2$: The two outer faces do not rub.
    $n_1 + n_2 + 1$: There are fewer gaps than plates.
    $n_1n_2$: A plate touches only its neighbours.
  Which clutch engages by itself as the speed rises?:
    Centrifugal clutch: The outward force on the shoes grows as the square of the speed, until it overcomes the springs and presses them on the drum.
    Single-plate clutch: It is worked by a pedal.
    Dog clutch: It is shifted by a lever.
    Diaphragm clutch: It is worked by a pedal.
  The coil springs set round the hub of a clutch plate serve to:
    Damp torsional shocks: The torque passes from the lining to the hub through these springs, so they compress and cushion sudden changes of torque.
    Press the plate on the flywheel: The pressure springs do that.
    Return the pedal: A separate spring does that.
    Take up lining wear: They act round the axis, not along it.
  A cone clutch with too small a cone angle is:
    Hard to disengage: When the semi-cone angle is less than the friction angle, the cone jams like a self-locking wedge and must be pulled out.
    Low in torque capacity: A small angle raises the capacity.
    In need of a large spring: A small angle needs less force.
    Unable to grip: Wedging increases the grip.
  A brake in which friction helps the applied force is called:
    Self-energising: The moment of friction about the pivot acts in the same sense as the effort, pulling the shoe on, so less effort is needed.
    Self-aligning: That describes a bearing.
    Regenerative: That recovers energy.
    Overhauling: That describes a screw.
  Brake fade is a loss of friction caused by:
    Overheating: Long braking makes heat faster than it can escape. The lining's coefficient of friction falls when hot, so the braking weakens.
    Air in the fluid: That makes the pedal spongy.
    A weak return spring: That makes the brake drag.
    Low tyre pressure: That does not affect the lining.
  The drum brakes of a car are of which type?:
    Internal expanding shoe: Two shoes sit inside the drum, sheltered from dirt, and a wheel cylinder pushes them outwards against it.
    External contracting band: That is used on winches.
    Single external block: That is used on railway wheels.
    Band and block: That is used on heavy hoists.
  A hydraulic brake works on:
    Pascal's law: Pressure applied to an enclosed liquid reaches every part equally, so a small force on the master piston gives large forces on the bigger wheel pistons.
    Boyle's law: That concerns gases.
    Bernoulli's equation: The fluid hardly flows.
    Archimedes' principle: That concerns buoyancy.

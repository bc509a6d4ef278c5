title: Facts on clutches and brakes
exams: [gate, ese, rpsc, ssc, diploma]
difficulty: easy
level: recall
facts:
  Which clutch transmits torque without any slip?:
    Jaw clutch: Its teeth interlock.
    Cone clutch: It drives by friction.
    Plate clutch: It drives by friction.
    Centrifugal clutch: It drives by friction.
  Under uniform wear, the pressure on a clutch lining is greatest at the:
    Inner radius: Pressure times radius is constant.
    Outer radius: It is least there.
    Mean radius: It falls steadily outwards.
    Radius of gyration: It falls steadily outwards.
  A clutch with $n_1$ driving and $n_2$ driven plates has how many pairs of friction surfaces?:
    $n_1 + n_2 - 1$: There is one pair between each two neighbours.
    $n_1 + n_2$: The two outer faces do not rub.
    $n_1 + n_2 + 1$: There are fewer gaps than plates.
    $n_1n_2$: A plate touches only its neighbours.
  Which clutch engages by itself as the speed rises?:
    Centrifugal clutch: Its shoes fly out against springs.
    Single-plate clutch: It is worked by a pedal.
    Dog clutch: It is shifted by a lever.
    Diaphragm clutch: It is worked by a pedal.
  The coil springs set round the hub of a clutch plate serve to:
    Damp torsional shocks: They let the hub turn slightly against the lining.
    Press the plate on the flywheel: The pressure springs do that.
    Return the pedal: A separate spring does that.
    Take up lining wear: They act round the axis, not along it.
  A cone clutch with too small a cone angle is:
    Hard to disengage: The cone wedges in its cup.
    Low in torque capacity: A small angle raises the capacity.
    In need of a large spring: A small angle needs less force.
    Unable to grip: Wedging increases the grip.
  A brake in which friction helps the applied force is called:
    Self-energising: The friction moment adds to that of the effort.
    Self-aligning: That describes a bearing.
    Regenerative: That recovers energy.
    Overhauling: That describes a screw.
  Brake fade is a loss of friction caused by:
    Overheating: The lining's friction falls when hot.
    Air in the fluid: That makes the pedal spongy.
    A weak return spring: That makes the brake drag.
    Low tyre pressure: That does not affect the lining.
  The drum brakes of a car are of which type?:
    Internal expanding shoe: The shoes press outwards inside the drum.
    External contracting band: That is used on winches.
    Single external block: That is used on railway wheels.
    Band and block: That is used on heavy hoists.
  A hydraulic brake works on:
    Pascal's law: Pressure is passed equally through the fluid.
    Boyle's law: That concerns gases.
    Bernoulli's equation: The fluid hardly flows.
    Archimedes' principle: That concerns buoyancy.

title: Facts on pumps and hydraulic devices
exams: [gate, ese, ssc, rpsc, diploma]
difficulty: easy
level: recall
facts:
  Identical centrifugal pumps are joined in series to obtain a:
    higher head: Their heads add at one discharge.
    larger discharge at the same head: That needs them in parallel.
    lower power input: Their powers add.
    greater suction lift: The first pump limits that.
  The specific speed of a pump is:
    $N\sqrt{Q}/H^{3/4}$: It is independent of the size.
    $N\sqrt{P}/H^{5/4}$: That is used for turbines.
    $N\sqrt{Q}/H^{5/4}$: The power 5/4 goes with the shaft power.
    $N\sqrt{H}/Q^{3/4}$: The head and the discharge are interchanged.
  The slip of a reciprocating pump is the:
    theoretical less the actual discharge: It is due mainly to leakage.
    delivery head less the suction head: Slip concerns the discharge.
    input power less the output power: That is the power lost.
    stroke less the crank radius: Slip concerns the discharge.
  A radial-flow centrifugal pump is usually started with its delivery valve:
    closed: It absorbs the least power at no flow.
    fully open: That loads the motor heavily.
    half open: The power is least at no flow.
    set for the rated flow: The motor then starts against the full rated power.
  Which device lifts water by using water hammer, with no other power?:
    Hydraulic ram: A large flow at low head lifts a small flow.
    Hydraulic press: It multiplies a force.
    Air-lift pump: It needs compressed air.
    Gear pump: It needs a driven shaft.
  A hydraulic accumulator is used to:
    store liquid under pressure: It meets short peaks of demand.
    multiply a pressure: An intensifier does that.
    couple two rotating shafts: A fluid coupling does that.
    separate air from the oil: The reservoir does that.
  A torque converter differs from a fluid coupling in having:
    stationary guide vanes: Their reaction lets the torque change.
    a pump impeller: Both have one.
    a turbine runner: Both have one.
    oil as its working fluid: Both use oil.
  The foot valve of a pump is a:
    non-return valve: It keeps the suction pipe full.
    pressure-relief valve: That stands on the delivery side.
    throttle valve: The suction should not be throttled.
    air-release valve: That stands at a summit.
  To avoid cavitation, the available net positive suction head must be:
    above that required: The margin keeps the inlet above the vapour pressure.
    below that required: The pump then cavitates.
    equal to the delivery head: It concerns the suction side only.
    as near zero as possible: The liquid would boil at the inlet.
  Which pump is best for metering a small flow of viscous oil at high pressure?:
    Gear pump: It displaces a fixed volume each turn.
    Axial-flow pump: It suits large flows at low heads.
    Mixed-flow pump: It suits large flows of thin liquids.
    Jet pump: It has a low head and efficiency.

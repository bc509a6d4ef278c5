title: Facts on pumps and hydraulic devices
exams: [gate, ese, ssc, rpsc, diploma]
difficulty: easy
level: recall
facts:
  Identical centrifugal pumps are joined in series to obtain a:
    higher head: In series the same water passes through each pump in turn and gains head from each, so the heads add.
    larger discharge at the same head: That needs them in parallel.
    lower power input: Each pump still takes its own power, so the total input rises.
    greater suction lift: The suction lift is limited by cavitation at the inlet of the first pump, whatever follows it.
  The specific speed of a pump is:
    $N\sqrt{Q}/H^{3/4}$: For similar pumps $Q$ varies as $ND^3$ and $H$ as $N^2D^2$. Eliminating the diameter leaves this group, which depends on shape and not size.
    $N\sqrt{P}/H^{5/4}$: That is used for turbines.
    $N\sqrt{Q}/H^{5/4}$: The exponent 5/4 belongs to the specific speed of a turbine; for a pump it is 3/4.
    $N\sqrt{H}/Q^{3/4}$: The head and the discharge are interchanged.
  The slip of a reciprocating pump is the:
    theoretical less the actual discharge: Leakage and late closing of the valves let some swept liquid slip back, so the delivery falls short of the volume swept.
    delivery head less the suction head: Slip is a shortfall in discharge, not a difference of heads.
    input power less the output power: That is the power lost.
    stroke less the crank radius: The stroke is twice the crank radius, a fixed dimension; slip is a shortfall in discharge.
  A radial-flow centrifugal pump is usually started with its delivery valve:
    closed: A radial pump takes its least power at zero discharge, so starting with the valve shut avoids overloading the motor.
    fully open: That loads the motor heavily.
    half open: The power is least at no flow.
    set for the rated flow: The motor then starts against the full rated power.
  Which device lifts water by using water hammer, with no other power?:
    Hydraulic ram: A valve repeatedly stops a large flow at low head, and each water-hammer pulse forces a small part of it to a greater height.
    Hydraulic press: It multiplies a force.
    Air-lift pump: It needs compressed air.
    Gear pump: It needs a driven shaft.
  A hydraulic accumulator is used to:
    store liquid under pressure: The pump fills it against a weight, spring or gas while demand is low, and it gives the liquid back during short peaks.
    multiply a pressure: An intensifier does that.
    couple two rotating shafts: A fluid coupling does that.
    separate air from the oil: The reservoir does that.
  A torque converter differs from a fluid coupling in having:
    stationary guide vanes: The output torque can differ from the input only if a fixed member takes the difference. The guide vanes supply that reaction.
    a pump impeller: A fluid coupling also has a pump impeller, on its input shaft.
    a turbine runner: A fluid coupling also has a turbine runner, on its output shaft.
    oil as its working fluid: A fluid coupling also transmits its torque through oil.
  The foot valve of a pump is a:
    non-return valve: It lets water up the suction pipe but shuts against backflow, so the pump stays primed when it stops.
    pressure-relief valve: A relief valve is fitted on the delivery side, to limit the pressure.
    throttle valve: The suction should not be throttled.
    air-release valve: An air-release valve is fitted at a high point of a pipeline, to vent trapped air.
  To avoid cavitation, the available net positive suction head must be:
    above that required: The pressure drops further as liquid enters the impeller. The available head must cover that drop to keep it above the vapour pressure.
    below that required: The pump then cavitates.
    equal to the delivery head: It concerns the suction side only.
    as near zero as possible: The liquid would boil at the inlet.
  Which pump is best for metering a small flow of viscous oil at high pressure?:
    Gear pump: Its teeth carry a fixed volume in each turn, almost regardless of pressure, and viscous oil leaks little through the clearances.
    Axial-flow pump: It suits large flows at low heads.
    Mixed-flow pump: It suits large flows of thin liquids.
    Jet pump: It has a low head and efficiency.

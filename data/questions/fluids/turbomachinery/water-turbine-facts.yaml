title: Facts on water turbines
exams: [gate, ese, ssc, rpsc, diploma]
difficulty: easy
level: recall
facts:
  Which turbine suits a very high head with a small discharge?:
    Pelton: It has the lowest specific speed.
    Francis: It suits medium heads.
    Kaplan: It suits low heads.
    Bulb: It suits very low heads.
  The flow through a modern Francis runner is:
    mixed: It enters radially and leaves axially.
    purely axial: That is a propeller runner.
    purely tangential: That is an impulse wheel.
    radially outward: That is a Fourneyron runner.
  A Kaplan turbine keeps a high efficiency at part load because it has:
    adjustable runner blades: They are turned to suit the flow.
    a spear in its nozzle: It has no nozzle.
    a large number of blades: It has only a few.
    a heavy flywheel: That only steadies the speed.
  A draft tube is fitted to a reaction turbine in order to:
    recover head at the exit: It regains kinetic energy and the height above the tailrace.
    guide water on to the runner: The guide vanes do that.
    relieve water hammer: A surge tank does that.
    regulate the discharge: The guide vanes do that.
  The unit speed of a turbine is:
    $N/\sqrt{H}$: Velocities vary as the root of the head.
    $N/H$: The speed is not proportional to the head.
    $N/H^{3/2}$: That power belongs to the unit power.
    $N\sqrt{H}$: The speed is divided by the root of the head.
  The pipe that brings water under pressure from the reservoir to a turbine is the:
    penstock: It is built for the full head and water hammer.
    tailrace: That carries water away.
    spillway: That passes floods.
    forebay: That is a pond at the intake.
  Thoma's coefficient is used to judge the risk of:
    cavitation: It limits the height of the runner.
    overspeed: That is judged by the runaway speed.
    silt erosion: That depends on the sediment.
    shaft whirling: That depends on the critical speed.
  The hydraulic efficiency of a turbine is the ratio of:
    runner power to water power: It allows for losses in the flow.
    shaft power to runner power: That is the mechanical efficiency.
    shaft power to water power: That is the overall efficiency.
    electrical power to shaft power: That is the generator's efficiency.
  The speed that a turbine reaches with no load and its gates fully open is its:
    runaway speed: The rotor is designed to survive it.
    specific speed: That is an index of its type.
    synchronous speed: That is set by the generator.
    critical speed: That is a resonance of the shaft.
  The area of a spiral casing falls along its length so as to keep the:
    velocity nearly uniform: Water leaves it all the way round.
    discharge in it constant: The discharge falls along it.
    pressure atmospheric: It runs full under pressure.
    flow in it laminar: The flow is turbulent.

title: Facts on water turbines
exams: [gate, ese, ssc, rpsc, diploma]
difficulty: easy
level: recall
facts:
  Which turbine suits a very high head with a small discharge?:
    Pelton: High head and small discharge mean a low specific speed. A Pelton wheel suits this, turning the head into a thin, fast jet.
    Francis: It suits medium heads.
    Kaplan: It suits low heads.
    Bulb: It suits very low heads.
  The flow through a modern Francis runner is:
    mixed: Water enters the runner radially inwards and turns to leave along the axis, so the flow is partly radial and partly axial.
    purely axial: That is a propeller runner.
    purely tangential: That is an impulse wheel.
    radially outward: That is a Fourneyron runner.
  A Kaplan turbine keeps a high efficiency at part load because it has:
    adjustable runner blades: The blades turn along with the guide vanes as the flow changes, so water still meets them smoothly, with little shock loss.
    a spear in its nozzle: A spear regulates the nozzle of a Pelton wheel; a Kaplan turbine has no nozzle.
    a large number of blades: A Kaplan runner has only three to eight blades, and their number does not help at part load.
    a heavy flywheel: That only steadies the speed.
  A draft tube is fitted to a reaction turbine in order to:
    recover head at the exit: The diverging tube converts the kinetic energy leaving the runner into pressure head, and lets the runner be set above the tailrace without loss of head.
    guide water on to the runner: The guide vanes do that.
    relieve water hammer: A surge tank does that.
    regulate the discharge: The guide vanes do that.
  The unit speed of a turbine is:
    $N/\sqrt{H}$: Blade speed follows the water's speed, which varies as $\sqrt{H}$. Dividing by $\sqrt{H}$ gives the speed under a head of 1 m.
    $N/H$: The speed is not proportional to the head.
    $N/H^{3/2}$: The divisor $H^{3/2}$ gives the unit power, $P/H^{3/2}$, not the unit speed.
    $N\sqrt{H}$: Since $N \propto \sqrt{H}$, the speed must be divided by $\sqrt{H}$, not multiplied by it.
  The pipe that brings water under pressure from the reservoir to a turbine is the:
    penstock: The penstock is the closed conduit from the reservoir to the turbine, and is designed for the full head plus water hammer.
    tailrace: That carries water away.
    spillway: That passes floods.
    forebay: That is a pond at the intake.
  Thoma's coefficient is used to judge the risk of:
    cavitation: It is the suction head available above the vapour pressure, divided by the net head. Below a critical value, vapour bubbles form in the runner.
    overspeed: That is judged by the runaway speed.
    silt erosion: That depends on the sediment.
    shaft whirling: That depends on the critical speed.
  The hydraulic efficiency of a turbine is the ratio of:
    runner power to water power: It is the share of the water's power that the runner receives, so it counts losses in the flow but not bearing friction.
    shaft power to runner power: That is the mechanical efficiency.
    shaft power to water power: That is the overall efficiency.
    electrical power to shaft power: That is the generator's efficiency.
  The speed that a turbine reaches with no load and its gates fully open is its:
    runaway speed: With no load to resist it, the runner speeds up, or runs away, until the water's torque only just covers the losses.
    specific speed: That is an index of its type.
    synchronous speed: That is set by the generator.
    critical speed: That is a resonance of the shaft.
  The area of a spiral casing falls along its length so as to keep the:
    velocity nearly uniform: Water leaves for the guide vanes all the way round, so the discharge falls. Shrinking the area with it keeps $Q/A$ constant.
    discharge in it constant: The discharge falls along it.
    pressure atmospheric: It runs full under pressure.
    flow in it laminar: The Reynolds number in the casing is very high, so the flow is turbulent whatever its shape.

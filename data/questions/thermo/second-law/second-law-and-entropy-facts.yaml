title: The second law and entropy in brief
exams: [gate, ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  'The efficiency of a Carnot engine depends only on the:':
    reservoir temperatures: It is $1 - T_2/T_1$.
    working substance: All reversible engines between two reservoirs are equally efficient.
    maximum pressure: Pressure does not enter it.
    speed of the engine: A reversible cycle has no rate in it.
  'On the $T$–$s$ diagram, a Carnot cycle is a:':
    rectangle: It has two isotherms and two isentropes.
    triangle: It has four processes.
    circle: Its processes are straight lines there.
    trapezium with sloping sides: Both isentropes are vertical.
  'The entropy of an isolated system can never:':
    decrease: Entropy can be generated but not destroyed.
    increase: It does in every real process.
    stay constant: It does at equilibrium.
    reach a maximum: It does at equilibrium.
  'A refrigerator has a COP of 4. As a heat pump with the same heats and work, its COP is:':
    '5': The heat delivered is the cooling plus the work.
    '3': The work is added, not subtracted.
    '4': The heat delivered includes the work.
    '0.25': That is the work over the cooling.
    level: direct
  'For an irreversible cycle, the cyclic integral of $\delta Q/T$ is:':
    negative: This is the Clausius inequality.
    zero: That holds for a reversible cycle.
    positive: No cycle can give that.
    infinite: Finite heats give a finite value.
  'The entropy of a perfect crystal at absolute zero is fixed by the:':
    third law: It makes that entropy zero.
    second law: It defines only changes of entropy.
    first law: It concerns energy.
    zeroth law: It concerns thermal equilibrium.
  'A refrigerator runs with its door open in a closed, insulated room. The room:':
    becomes warmer: The electrical work ends as heat in the room.
    becomes cooler: The condenser returns more than the evaporator takes.
    stays at its temperature: Work keeps entering the room.
    cools to the freezer's temperature: No heat leaves the room.
  'A system at the dead state has zero:':
    exergy: It can do no work on its surroundings.
    temperature: It has the temperature of its surroundings.
    pressure: It has the pressure of its surroundings.
    volume: Its volume is finite.
  'The unit of specific entropy is:':
    kJ/(kg·K): It is heat over mass and temperature.
    kJ/kg: That is specific energy.
    kJ·K/kg: Heat is divided by temperature.
    kW/(m·K): That is thermal conductivity.
  'The Kelvin–Planck statement is worded in terms of:':
    a heat engine: It denies work from a single reservoir in a cycle.
    a refrigerator: That is the Clausius statement.
    a thermometer: That is the zeroth law.
    a throttle valve: No statement of the law concerns it.

title: The second law and entropy in brief
exams: [gate, ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  'The efficiency of a Carnot engine depends only on the:':
    reservoir temperatures: A reversible engine exchanges heats in proportion to the absolute temperatures, so its efficiency is $1 - T_2/T_1$ whatever the working fluid.
    working substance: All reversible engines between two reservoirs are equally efficient.
    maximum pressure: The pressures fix the size of the engine, but do not appear in $1 - T_2/T_1$.
    speed of the engine: The speed affects the power, but does not appear in $1 - T_2/T_1$.
  'On the $T$–$s$ diagram, a Carnot cycle is a:':
    rectangle: Its two isothermal processes are horizontal lines, and its two reversible adiabatics, at constant entropy, are vertical lines.
    triangle: The cycle has four processes, so its diagram has four sides.
    circle: Its processes are straight lines there.
    trapezium with sloping sides: Both isentropes are vertical.
  'The entropy of an isolated system can never:':
    decrease: No heat or mass leaves an isolated system to carry entropy away, and processes inside can generate entropy but never destroy it.
    increase: It does increase in every irreversible process, which generates entropy.
    stay constant: It does stay constant in a reversible process, and at equilibrium.
    reach a maximum: It does reach a maximum, when the system comes to equilibrium.
  'A refrigerator has a COP of 4. If it is used as a heat pump under the same operating conditions, its COP is':
    '5': A heat pump delivers the heat absorbed plus the work, $Q_H = Q_L + W$. Its COP is therefore $Q_H/W = Q_L/W + 1 = 4 + 1 = 5$.
    '3': This subtracts the work from the heat absorbed; the heat delivered is their sum.
    '4': That is the COP as a refrigerator; the heat delivered by a heat pump also includes the work.
    '0.25': That is the reciprocal of the COP as a refrigerator, the work per unit of heat absorbed.
    level: direct
  'For an irreversible cycle, the cyclic integral of $\delta Q/T$ is:':
    negative: The entropy returns to its starting value, so what is generated must leave with heat. More leaves than enters, which is the Clausius inequality.
    zero: That holds for a reversible cycle.
    positive: A positive value would need entropy to be destroyed, which violates the second law.
    infinite: Finite heats give a finite value.
  'The entropy of a perfect crystal at absolute zero is fixed by the:':
    third law: At absolute zero a perfect crystal has only one possible arrangement, so the third law takes its entropy as zero.
    second law: It defines only changes of entropy.
    first law: It concerns energy.
    zeroth law: It concerns thermal equilibrium.
  'A refrigerator runs with its door open in a closed, insulated room. The room:':
    becomes warmer: The condenser returns all the heat taken from the room plus the compressor's work, so the room gains the electrical energy supplied.
    becomes cooler: The condenser returns more than the evaporator takes.
    stays at its temperature: Work keeps entering the room.
    cools to the freezer's temperature: No heat leaves the room.
  'A system at the dead state has zero:':
    exergy: Exergy is the maximum work obtainable as a system comes to equilibrium with its surroundings. At the dead state it is already there.
    temperature: It has the temperature of its surroundings.
    pressure: It has the pressure of its surroundings.
    volume: It still occupies a volume; only its ability to do work is zero.
  'The unit of specific entropy is:':
    kJ/(kg·K): Entropy change is $\delta Q_{\mathrm{rev}}/T$, in kJ/K. A specific property is per unit mass, so divide by kilograms too.
    kJ/kg: That is specific energy.
    kJ·K/kg: Heat is divided by temperature.
    kW/(m·K): That is thermal conductivity.
  'The Kelvin–Planck statement is worded in terms of:':
    a heat engine: It states that no heat engine working in a cycle can produce net work while exchanging heat with a single reservoir.
    a refrigerator: That is the Clausius statement.
    a thermometer: That is the zeroth law.
    a throttle valve: Throttling is an irreversible process, but neither statement of the second law is based on it.

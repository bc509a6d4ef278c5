title: Air compressors in brief
exams: [gate, ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  'Between given pressures, the work input to a cooled compressor is a minimum if the compression is:':
    isothermal: The work is $\int v\,dp$. Cooling the air to keep its temperature constant keeps $v$ small at every pressure.
    isentropic: 'With no cooling the air becomes hotter and occupies more volume, so more work is needed.'
    polytropic with $n = 1.2$: 'With $n > 1$ the temperature still rises, so the work exceeds the isothermal work.'
    polytropic with $n = 1.6$: 'With $n > \gamma$ the air is heated as it is compressed, and the work exceeds even the isentropic work.'
  Which one of the following is a positive-displacement machine?:
    Roots blower: Its lobes trap a fixed volume of air and push it to the outlet, whereas a dynamic machine first gives the air speed.
    Centrifugal compressor: 'It is a dynamic machine, whose blades give the air velocity that is then converted into pressure.'
    Axial compressor: 'It is a dynamic machine, whose blades give the air velocity that is then converted into pressure.'
    Steam ejector: 'It entrains the gas in a high-velocity jet, and traps no fixed volume.'
  'A two-stage compressor takes air from 1 bar to 25 bar. With perfect intercooling, the intermediate pressure for minimum work is':
    5 bar: 'The total work is a minimum when both stages have the same pressure ratio, so the intermediate pressure is $\sqrt{1 \times 25} = 5$ bar.'
    13 bar: That is the arithmetic mean of the two pressures; the geometric mean is needed.
    12.5 bar: 'That is half the delivery pressure, which gives unequal stage ratios of 12.5 and 2.'
    10 bar: The stage pressure ratios would be 10 and 2.5; for minimum work they must be equal.
    level: direct
  'Free air delivery is the delivered volume referred to:':
    ambient conditions: The volume of air changes with pressure and temperature, so compressors are compared by the volume it filled in the surrounding atmosphere.
    delivery conditions: 'The volume at delivery is much smaller, and changes with the delivery pressure.'
    intercooler conditions: 'Intercooler conditions vary with the design, so they give no basis for comparison.'
    the critical point: 'The critical point of air, near −140 °C, is not a reference state for compressors.'
  'The receiver of a reciprocating compressor serves to:':
    damp the pulsations: A piston delivers air in bursts. The large receiver stores each burst with little change of pressure and gives a steady supply.
    filter the intake: 'The air is filtered before it enters the cylinder, by the suction filter.'
    raise the pressure further: A receiver is only a storage vessel; it does no work on the air.
    lubricate the cylinder: The cylinder is lubricated by splash or by an oil pump; the receiver only stores air.
  'An aftercooler helps to remove:':
    moisture: Cooling the compressed air takes it below its dew point, so water condenses and can be drained before it enters the pipes.
    nitrogen: 'This gas does not condense at the temperature of an aftercooler, so it stays in the air.'
    oxygen: 'This gas does not condense at the temperature of an aftercooler, so it stays in the air.'
    carbon dioxide: 'This gas does not condense at the temperature of an aftercooler, so it stays in the air.'
  'The diffuser of a centrifugal compressor converts:':
    velocity into pressure: Its passages widen, so the fast air from the impeller slows down and its kinetic energy becomes a rise in pressure.
    pressure into velocity: Pressure is converted into velocity in a nozzle; a diffuser does the reverse.
    heat into work: 'A diffuser has no moving part, so it does no work.'
    work into velocity: It is the impeller that does work on the air and raises its velocity.
  'For a very high pressure and a small flow, the usual compressor is:':
    reciprocating: A ringed piston squeezes trapped air with little leakage, so it reaches high pressure. Its size and speed limit the flow.
    axial: An axial compressor suits very large flows at moderate pressure ratios.
    single-stage centrifugal: One centrifugal stage gives a pressure ratio of only about 4.
    a propeller fan: It gives almost no pressure.
  'The valves of a reciprocating compressor are usually opened by:':
    a difference of pressure: They are light, spring-loaded plates that lift when the pressure on one side exceeds that on the other, so no cam is needed.
    a camshaft: A camshaft opens the valves of an engine; compressor valves are automatic.
    a solenoid: 'The valves are self-acting, and need no electrical actuator.'
    the governor: A governor regulates the speed or output; it does not time the valves.
  'The pressure ratio of one subsonic axial stage is about:':
    '1.2': The air flows against a rising pressure, and too large a rise separates it from the blades. Each stage can therefore add only a little.
    '4': A ratio of about 4 is typical of a centrifugal stage.
    '8': A ratio of 8 needs about a dozen axial stages.
    '20': A ratio of 20 is that of a complete multistage compressor.

title: Air compressors in brief
exams: [gate, ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  'For given pressures, a cooled compressor needs least work if the compression is:':
    isothermal: The work is $\int v\,dp$. Cooling the air to keep its temperature constant keeps $v$ small at every pressure.
    isentropic: The air heats up and needs more.
    polytropic with $n = 1.2$: The air still warms.
    polytropic with $n = 1.6$: That needs more than the isentropic work.
  Which one of the following is a positive-displacement machine?:
    Roots blower: Its lobes trap a fixed volume of air and push it to the outlet, whereas a dynamic machine first gives the air speed.
    Centrifugal compressor: It is a dynamic machine.
    Axial compressor: It is a dynamic machine.
    Steam ejector: It works by a jet.
  'A two-stage compressor takes air from 1 bar to 25 bar. With perfect intercooling, the best intermediate pressure is:':
    5 bar: The total work is least when both stages have the same pressure ratio, so the intermediate pressure is $\sqrt{1 \times 25} = 5$ bar.
    13 bar: That is the arithmetic mean.
    12.5 bar: That is half the delivery pressure.
    10 bar: The stage ratios would be unequal.
    level: direct
  'Free air delivery is the delivered volume referred to:':
    ambient conditions: The volume of air changes with pressure and temperature, so compressors are compared by the volume it filled in the surrounding atmosphere.
    delivery conditions: That volume is far smaller.
    intercooler conditions: They vary with the design.
    the critical point: That is unrelated.
  'The receiver of a piston compressor serves to:':
    damp the pulsations: A piston delivers air in bursts. The large receiver stores each burst with little change of pressure and gives a steady supply.
    filter the intake: The inlet filter does that.
    raise the pressure further: It does no work.
    lubricate the cylinder: The oil system does that.
  'An aftercooler helps to remove:':
    moisture: Cooling the compressed air takes it below its dew point, so water condenses and can be drained before it enters the pipes.
    nitrogen: It does not condense.
    oxygen: It does not condense.
    carbon dioxide: It does not condense.
  'The diffuser of a centrifugal compressor turns:':
    velocity into pressure: Its passages widen, so the fast air from the impeller slows down and its kinetic energy becomes a rise in pressure.
    pressure into velocity: That is a nozzle.
    heat into work: It has no moving part.
    work into velocity: That is done by the impeller.
  'For a very high pressure and a small flow, the usual compressor is:':
    reciprocating: A ringed piston squeezes trapped air with little leakage, so it reaches high pressure. Its size and speed limit the flow.
    axial: It suits very large flows.
    single-stage centrifugal: Its pressure ratio is limited.
    a propeller fan: It gives almost no pressure.
  'The valves of a piston compressor are usually opened by:':
    a difference of pressure: They are light, spring-loaded plates that lift when the pressure on one side exceeds that on the other, so no cam is needed.
    a camshaft: That is so in an engine.
    a solenoid: None is needed.
    the governor: It controls the output.
  'The pressure ratio of one subsonic axial stage is about:':
    '1.2': The air flows against a rising pressure, and too large a rise separates it from the blades. Each stage can therefore add only a little.
    '4': That suits a centrifugal stage.
    '8': That needs many stages.
    '20': That is a whole compressor.

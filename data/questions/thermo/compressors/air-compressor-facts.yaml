title: Air compressors in brief
exams: [gate, ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  'For given pressures, a cooled compressor needs least work if the compression is:':
    isothermal: The air keeps the least volume.
    isentropic: The air heats up and needs more.
    polytropic with $n = 1.2$: The air still warms.
    polytropic with $n = 1.6$: That needs more than the isentropic work.
  Which one of the following is a positive-displacement machine?:
    Roots blower: It traps and moves fixed volumes.
    Centrifugal compressor: It is a dynamic machine.
    Axial compressor: It is a dynamic machine.
    Steam ejector: It works by a jet.
  'A two-stage compressor takes air from 1 bar to 25 bar. With perfect intercooling, the best intermediate pressure is:':
    5 bar: It is the geometric mean.
    13 bar: That is the arithmetic mean.
    12.5 bar: That is half the delivery pressure.
    10 bar: The stage ratios would be unequal.
    level: direct
  'Free air delivery is the delivered volume referred to:':
    ambient conditions: It is the volume that the air had outside.
    delivery conditions: That volume is far smaller.
    intercooler conditions: They vary with the design.
    the critical point: That is unrelated.
  'The receiver of a piston compressor serves to:':
    damp the pulsations: It stores air between strokes.
    filter the intake: The inlet filter does that.
    raise the pressure further: It does no work.
    lubricate the cylinder: The oil system does that.
  'An aftercooler helps to remove:':
    moisture: Vapour condenses as the air cools.
    nitrogen: It does not condense.
    oxygen: It does not condense.
    carbon dioxide: It does not condense.
  'The diffuser of a centrifugal compressor turns:':
    velocity into pressure: It slows the air from the impeller.
    pressure into velocity: That is a nozzle.
    heat into work: It has no moving part.
    work into velocity: That is done by the impeller.
  'For a very high pressure and a small flow, the usual compressor is:':
    reciprocating: Pistons seal well at high pressure.
    axial: It suits very large flows.
    single-stage centrifugal: Its pressure ratio is limited.
    a propeller fan: It gives almost no pressure.
  'The valves of a piston compressor are usually opened by:':
    a difference of pressure: They are light, spring-loaded plates.
    a camshaft: That is so in an engine.
    a solenoid: None is needed.
    the governor: It controls the output.
  'The pressure ratio of one subsonic axial stage is about:':
    '1.2': More diffusion would stall the blades.
    '4': That suits a centrifugal stage.
    '8': That needs many stages.
    '20': That is a whole compressor.

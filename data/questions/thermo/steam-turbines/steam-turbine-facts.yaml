title: Steam turbines and nozzles in brief
exams: [gate, ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  'The de Laval turbine is a:':
    single-stage impulse turbine: It has one set of nozzles and one wheel.
    pure reaction turbine: That is Hero's turbine.
    velocity-compounded turbine: That is the Curtis turbine.
    pressure-compounded turbine: That is the Rateau turbine.
  'The degree of reaction of a Parsons turbine is:':
    50 %: Its fixed and moving blades are alike.
    0 %: That is an impulse turbine.
    75 %: The drop is shared equally.
    100 %: The fixed blades expand the steam too.
  'At the throat of a choked nozzle, the Mach number is:':
    equal to 1: The flow is sonic at the least area.
    less than 1: Then the nozzle is not choked.
    greater than 1: That occurs beyond the throat.
    equal to zero: That holds in the reservoir.
  'The critical pressure ratio for superheated steam is about:':
    '0.546': It follows from an index of 1.3.
    '0.577': That is for dry saturated steam.
    '0.528': That is for air.
    '0.487': That is for a monatomic gas.
  'Friction in a nozzle makes wet steam leave:':
    slower and drier: The lost kinetic energy reheats it.
    faster and drier: Friction lowers the speed.
    slower and wetter: Friction adds to the enthalpy.
    faster and wetter: Both effects are the opposite.
  'A dummy piston in a reaction turbine balances the:':
    axial thrust: Steam pressure on it opposes that on the blades.
    rotor's weight: The bearings carry that.
    driving torque: The load opposes that.
    centrifugal force: The blade roots carry that.
  'Labyrinth glands are fitted to reduce:':
    steam leakage: The steam is throttled many times.
    blade erosion: That needs drier steam.
    bearing friction: That needs oil.
    shaft vibration: That needs balancing.
  'The reheat factor of a multistage turbine is typically about:':
    '1.05': The isobars diverge slightly.
    '0.55': It always exceeds 1.
    '0.90': It always exceeds 1.
    '2.00': The recovery is only a few per cent.
  'Turbine blades grow longer towards the exhaust because the steam''s:':
    specific volume rises: It needs more flow area.
    pressure rises: It falls.
    mass flow rises: It is constant or falls.
    temperature rises: It falls.
  'Governing by shutting off groups of nozzles is called:':
    nozzle control: The open nozzles keep the full pressure.
    throttle governing: That lowers the pressure to all nozzles.
    bypass governing: That admits steam to a later stage.
    emergency tripping: That shuts off all the steam.

title: Steam turbines and nozzles in brief
exams: [gate, ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  'The de Laval turbine is a:':
    single-stage impulse turbine: The whole pressure drop occurs in one set of nozzles, and the jets drive one row of blades at constant pressure.
    pure reaction turbine: That is Hero's turbine.
    velocity-compounded turbine: That is the Curtis turbine.
    pressure-compounded turbine: That is the Rateau turbine.
  'The degree of reaction of a Parsons turbine is:':
    50%: Its fixed and moving blades have the same shape, so half of each stage's enthalpy drop occurs in the moving blades.
    0%: Zero reaction means no enthalpy drop in the moving blades, as in an impulse turbine.
    75%: Identical fixed and moving blades share the enthalpy drop equally, not in the ratio 1 to 3.
    100%: The fixed blades expand the steam too.
  'At the throat of a choked nozzle, the Mach number is:':
    equal to 1: Subsonic flow speeds up in a narrowing passage and supersonic flow in a widening one, so sonic speed is reached at the minimum area.
    less than 1: Then the nozzle is not choked.
    greater than 1: That occurs beyond the throat.
    equal to zero: That holds in the reservoir.
  'The critical pressure ratio for superheated steam is about:':
    '0.546': The ratio is $[2/(n + 1)]^{n/(n - 1)}$, and superheated steam expands with an index $n$ of about 1.3.
    '0.577': That is for dry saturated steam.
    '0.528': That is for air.
    '0.487': That is for a monatomic gas.
  'Friction in a nozzle makes wet steam leave:':
    slower and drier: Friction turns some kinetic energy back into enthalpy. The jet loses speed, and that energy evaporates some of the moisture.
    faster and drier: The steam is drier, but friction lowers its speed instead of raising it.
    slower and wetter: The steam is slower, but the lost kinetic energy raises its enthalpy and dries it.
    faster and wetter: Friction converts kinetic energy into enthalpy, so the steam is neither faster nor wetter.
  'A dummy piston in a reaction turbine balances the:':
    axial thrust: The pressure drop across the moving blades pushes the rotor towards the exhaust. Steam on the dummy piston pushes it the other way.
    rotor's weight: The weight acts vertically and is carried by the journal bearings.
    driving torque: The driving torque is balanced by the load on the shaft.
    centrifugal force: The centrifugal force acts radially and is carried by the blade roots.
  'Labyrinth glands are fitted to reduce:':
    steam leakage: Steam escaping along the shaft must pass many narrow gaps in turn. Each has only a small pressure drop, so little flows.
    blade erosion: Erosion is reduced by keeping the steam dry and shielding the blade edges.
    bearing friction: Bearing friction is reduced by lubrication; glands seal the casing.
    shaft vibration: Vibration is reduced by balancing the rotor; glands seal the casing.
  'The reheat factor of a multistage turbine is typically about:':
    '1.05': Friction in each stage reheats the steam, and the isobars diverge, so the stages' isentropic drops add up to a few per cent more than the overall drop.
    '0.55': The stage drops add up to more than the overall drop, so the factor always exceeds 1.
    '0.90': This is typical of an efficiency; the reheat factor always exceeds 1.
    '2.00': The recovery is only a few per cent.
  'Turbine blades grow longer towards the exhaust because the steam''s:':
    specific volume rises: Steam expands greatly as its pressure falls. Passing the same mass at a similar speed needs more area, and so longer blades.
    pressure rises: The pressure falls from stage to stage as the steam expands.
    mass flow rises: The mass flow rate is constant, or falls where steam is bled.
    temperature rises: The temperature falls as the steam expands and does work.
  'Governing by shutting off groups of nozzles is called:':
    nozzle control: Nozzle control cuts the flow by closing some nozzles. The rest still get steam at full pressure, which avoids the loss of throttling.
    throttle governing: That lowers the pressure to all nozzles.
    bypass governing: That admits steam to a later stage.
    emergency tripping: That shuts off all the steam.

title: Assertions and reasons on turbines and compressors
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: A nozzle that takes steam from rest to supersonic speed has a divergent part.
    reason: In supersonic flow, the specific volume grows faster than the velocity.
    answer: explains
    why: Continuity then needs a growing area.
  - assertion: Reaction stages use full admission.
    reason: The blades of a Parsons stage have an aerofoil section.
    answer: both-true
    why: The pressure drop across the rotor would drive steam round any idle arc.
  - assertion: An impulse stage has little axial thrust.
    reason: Most of its pressure drop occurs in the moving blades.
    answer: reason-false
    why: The drop occurs in the nozzles.
  - assertion: Reheat alone always raises the efficiency of an ideal Brayton cycle.
    reason: Reheat raises the work of the turbine.
    answer: assertion-false
    why: Without a regenerator, the hotter exhaust lowers the efficiency.
  - assertion: An axial compressor has more stages than the turbine that drives it.
    reason: A decelerating flow separates more readily than an accelerating one.
    answer: explains
    why: Each compressor stage can take only a small change of pressure.
  - assertion: A ramjet gives no thrust at rest.
    reason: Its compressor is driven by a turbine.
    answer: reason-false
    why: It has neither, and relies on its flight speed for compression.

title: Assertions and reasons on turbines and compressors
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: A nozzle that takes steam from rest to supersonic speed has a divergent part.
    reason: In supersonic flow, the specific volume grows faster than the velocity.
    answer: explains
    why: By continuity the area is $A = \dot mv/V$. Beyond the speed of sound $v$ grows faster than $V$, so the area must increase.
  - assertion: Reaction stages use full admission.
    reason: The blades of a Parsons stage have an aerofoil section.
    answer: both-true
    why: The blades are of aerofoil section, but that is not the cause. Full admission is needed because the pressure drop across the rotor would drive steam through any idle blades.
  - assertion: An impulse stage has little axial thrust.
    reason: Most of its pressure drop occurs in the moving blades.
    answer: reason-false
    why: In an impulse stage the whole pressure drop occurs in the nozzles. The pressure is then the same on both sides of the moving blades, which is why the axial thrust is small.
  - assertion: Reheat alone always raises the efficiency of an ideal Brayton cycle.
    reason: Reheat raises the work of the turbine.
    answer: assertion-false
    why: Reheat does raise the turbine work. But it also makes the exhaust hotter, so without a regenerator more heat is rejected and the efficiency falls.
  - assertion: An axial compressor has more stages than the turbine that drives it.
    reason: A decelerating flow separates more readily than an accelerating one.
    answer: explains
    why: The flow decelerates in compressor blades, and would separate if the pressure rose steeply. Each stage is therefore limited to a small pressure ratio, whereas a turbine stage can take a large one.
  - assertion: A ramjet gives no thrust at rest.
    reason: Its compressor is driven by a turbine.
    answer: reason-false
    why: A ramjet has no compressor or turbine. It compresses the air only by the ram effect of its flight speed, so it gives no thrust at rest.

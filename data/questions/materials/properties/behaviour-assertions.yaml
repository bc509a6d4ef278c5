title: Assertions and reasons on the behaviour of materials
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: A fine-grained metal is stronger at room temperature than a coarse-grained one.
    reason: Grain boundaries obstruct the motion of dislocations.
    answer: explains
    why: Finer grains put more boundaries in the way.
  - assertion: Shot peening improves fatigue life.
    reason: Shot peening leaves the surface in residual compression.
    answer: explains
    why: The compression hinders the growth of surface cracks.
  - assertion: Copper is very ductile.
    reason: Copper is a good conductor of electricity.
    answer: both-true
    why: Its ductility comes from its many close-packed slip systems.
  - assertion: Some turbine blades are cast as single crystals.
    reason: Grain boundaries improve the resistance to creep at high temperature.
    answer: reason-false
    why: Grain boundaries slide and speed diffusion, so a blade without them creeps less.
  - assertion: Cold working lowers the yield strength of a metal.
    reason: Cold working increases the density of dislocations.
    answer: assertion-false
    why: The tangled dislocations raise the yield strength.
  - assertion: Real crystals yield far below their theoretical shear strength.
    reason: In slip, all the bonds across a plane break at once.
    answer: reason-false
    why: A dislocation breaks them one row at a time.
  - assertion: Thermosetting plastics are easily remelted for reuse.
    reason: Thermosetting plastics have cross-linked molecules.
    answer: assertion-false
    why: The cross-links prevent melting.

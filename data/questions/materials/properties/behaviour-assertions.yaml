title: Assertions and reasons on the behaviour of materials
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: A fine-grained metal is stronger at room temperature than a coarse-grained one.
    reason: Grain boundaries obstruct the motion of dislocations.
    answer: explains
    why: Finer grains put more boundaries in the path of the dislocations, so a higher stress is needed for slip.
  - assertion: Shot peening improves fatigue life.
    reason: Shot peening leaves the surface in residual compression.
    answer: explains
    why: Fatigue cracks start at the surface and grow under tension, so residual compression there delays them.
  - assertion: Copper is very ductile.
    reason: Copper is a good conductor of electricity.
    answer: both-true
    why: Copper is ductile because its FCC lattice has many close-packed slip systems, not because it conducts electricity.
  - assertion: Some turbine blades are cast as single crystals.
    reason: Grain boundaries improve the resistance to creep at high temperature.
    answer: reason-false
    why: Grain boundaries slide and speed diffusion, so a blade without them creeps less.
  - assertion: Cold working lowers the yield strength of a metal.
    reason: Cold working increases the density of dislocations.
    answer: assertion-false
    why: Cold working does multiply the dislocations, but they then obstruct one another, so the yield strength rises.
  - assertion: Real crystals yield far below their theoretical shear strength.
    reason: In slip, all the bonds across a plane break at once.
    answer: reason-false
    why: Slip occurs by the motion of dislocations, which break the bonds one row at a time; this is why the yield stress is so low.
  - assertion: Thermosetting plastics are easily remelted for reuse.
    reason: Thermosetting plastics have cross-linked molecules.
    answer: assertion-false
    why: Thermosets are cross-linked, and the cross-links keep the chains from sliding, so they char instead of melting.

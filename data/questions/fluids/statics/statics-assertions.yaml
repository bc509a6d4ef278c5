title: Assertions and reasons on fluids at rest
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: The centre of pressure of a submerged vertical plate lies below its centroid.
    reason: The pressure in a liquid at rest increases with depth.
    answer: explains
    why: The lower part of the plate carries more of the load.
  - assertion: A ship can be stable with its centre of gravity above its centre of buoyancy.
    reason: When a ship heels, its centre of buoyancy moves towards the lower side.
    answer: explains
    why: That shift gives a righting moment as long as the metacentre is above G.
  - assertion: Mercury is used in barometers.
    reason: Mercury has a high vapour pressure at room temperature.
    answer: reason-false
    why: It is used for its high density and very low vapour pressure.
  - assertion: The buoyant force on a fully submerged rigid body in water grows in proportion to its depth.
    reason: The gauge pressure in water grows in proportion to the depth.
    answer: assertion-false
    why: Buoyancy depends on the displaced volume, which does not change.
  - assertion: Water rises in a clean, fine glass tube.
    reason: The viscosity of water falls as it is heated.
    answer: both-true
    why: The rise is due to surface tension and wetting; viscosity only affects how fast it happens.
  - assertion: A ship floats deeper in sea water than in fresh water.
    reason: Sea water is denser than fresh water.
    answer: assertion-false
    why: Less of the denser water need be displaced, so the ship rides higher.
  - assertion: The viscosity of a gas rises with temperature.
    reason: The viscosity of a gas is due mainly to cohesion between its molecules.
    answer: reason-false
    why: It is due to the exchange of molecular momentum, which grows with temperature.

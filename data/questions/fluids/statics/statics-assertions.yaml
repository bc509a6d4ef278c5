title: Assertions and reasons on fluids at rest
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: The centre of pressure of a submerged vertical plate lies below its centroid.
    reason: The pressure in a liquid at rest increases with depth.
    answer: explains
    why: Because pressure increases with depth, the lower part of the plate carries more of the force, so the resultant acts below the centroid.
  - assertion: A ship can be stable with its centre of gravity above its centre of buoyancy.
    reason: When a ship heels, its centre of buoyancy moves towards the lower side.
    answer: explains
    why: The shift of the centre of buoyancy produces a righting couple as long as the metacentre is above the centre of gravity, even if the centre of buoyancy is below it.
  - assertion: Mercury is used in barometers.
    reason: Mercury has a high vapour pressure at room temperature.
    answer: reason-false
    why: Mercury has a very low vapour pressure, so the space above the column is almost a vacuum. Its high density also keeps the column short.
  - assertion: The buoyant force on a fully submerged rigid body in water grows in proportion to its depth.
    reason: The gauge pressure in water grows in proportion to the depth.
    answer: assertion-false
    why: The pressures on the top and bottom rise equally with depth, so their difference is unchanged. The buoyant force depends only on the volume displaced.
  - assertion: Water rises in a clean, fine glass tube.
    reason: The viscosity of water falls as it is heated.
    answer: both-true
    why: The rise is due to surface tension and wetting; viscosity only affects how fast it happens.
  - assertion: A ship floats deeper in sea water than in fresh water.
    reason: Sea water is denser than fresh water.
    answer: assertion-false
    why: A ship displaces its own weight. Sea water is denser, so a smaller volume is displaced and the ship floats higher.
  - assertion: The viscosity of a gas rises with temperature.
    reason: The viscosity of a gas is due mainly to cohesion between its molecules.
    answer: reason-false
    why: Cohesion is negligible in a gas. Its viscosity is due to the exchange of molecular momentum, which increases with temperature.

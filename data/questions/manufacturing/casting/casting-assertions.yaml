title: Assertions and reasons on casting
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: A riser should have a greater ratio of volume to cooling area than the casting that it feeds.
    reason: Freezing time increases with the ratio of volume to cooling area.
    answer: explains
    why: 'The riser must stay liquid until the casting has solidified. By Chvorinov''s rule, $t \propto (V/A)^2$, so it needs the greater $V/A$.'
  - assertion: Light inclusions collect at the bore of a true centrifugal casting.
    reason: In a rotating melt, the denser material is driven outwards.
    answer: explains
    why: 'The centrifugal force per unit volume is greater on the dense metal, which moves outwards and displaces the lighter slag to the bore.'
  - assertion: Patterns are given draft on their vertical faces.
    reason: Most metals contract as they cool in the solid state.
    answer: both-true
    why: 'Draft lets the pattern be withdrawn without damaging the mould. Contraction is real, but it is met by the shrinkage allowance.'
  - assertion: Die castings usually have finer grains than sand castings.
    reason: A metal die cools the melt more slowly than sand does.
    answer: reason-false
    why: 'A metal die conducts heat far better than sand. The faster cooling forms more nuclei, and so finer grains.'
  - assertion: Ramming a mould harder increases its permeability.
    reason: Harder ramming packs the sand grains more closely.
    answer: assertion-false
    why: 'Harder ramming does pack the grains closely, but this narrows the pores through which gas escapes, so the permeability falls.'
  - assertion: Bottom gating erodes a mould less than top gating.
    reason: A bottom gate fills a mould faster than a top gate of the same area and sprue height.
    answer: reason-false
    why: 'With a bottom gate the metal rises quietly, so erosion is less. But the rising metal reduces the effective head, so the mould fills more slowly.'
  - assertion: Chaplets are removed from a casting and used again.
    reason: Chaplets support a core against buoyancy.
    answer: assertion-false
    why: 'Chaplets do support the core, but the melt surrounds them and they fuse into the casting, so they cannot be reused.'

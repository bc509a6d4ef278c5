title: Assertions and reasons on casting
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: A riser should have a greater ratio of volume to cooling area than the casting that it feeds.
    reason: Freezing time increases with the ratio of volume to cooling area.
    answer: explains
    why: The riser must still be liquid when the casting has frozen.
  - assertion: Light inclusions collect at the bore of a true centrifugal casting.
    reason: In a rotating melt, the denser material is driven outwards.
    answer: explains
    why: The metal displaces the lighter slag inwards.
  - assertion: Patterns are given draft on their vertical faces.
    reason: Most metals contract as they cool in the solid state.
    answer: both-true
    why: Draft eases withdrawal; contraction needs a different allowance.
  - assertion: Die castings usually have finer grains than sand castings.
    reason: A metal die cools the melt more slowly than sand does.
    answer: reason-false
    why: The die cools it faster, which gives the fine grains.
  - assertion: Ramming a mould harder increases its permeability.
    reason: Harder ramming packs the sand grains more closely.
    answer: assertion-false
    why: Closer packing narrows the pores, and lowers the permeability.
  - assertion: Bottom gating erodes a mould less than top gating.
    reason: A bottom gate fills a mould faster than a top gate of the same area and sprue height.
    answer: reason-false
    why: A bottom gate fills the mould more slowly, against the rising metal.
  - assertion: Chaplets are removed from a casting and used again.
    reason: Chaplets support a core against buoyancy.
    answer: assertion-false
    why: They fuse into the casting and stay there.

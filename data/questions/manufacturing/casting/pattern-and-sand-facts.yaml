title: Facts on patterns and moulding sands
exams: [ssc, rpsc, ese, diploma, gate]
difficulty: easy
level: recall
facts:
  Which pattern allowance is negative?:
    Rapping: Rapping enlarges the cavity, so the pattern is made smaller.
    Machining: It adds metal to be cut away.
    Solid shrinkage of steel: It makes the pattern larger.
    Draft on an outer face: It adds a taper to the pattern.
  Which property lets gases escape through a rammed mould?:
    Permeability: Gas passes through the pores between the grains.
    Refractoriness: It is resistance to heat.
    Cohesiveness: It holds the grains together.
    Flowability: It lets sand pack round the pattern.
  What is the usual binder in green sand?:
    Bentonite: This clay becomes plastic with water.
    Graphite: It is used as a facing.
    Coal dust: It improves the surface of iron castings.
    Wood flour: It cushions the expansion of the sand.
  A green sand mould is one that is poured while it is:
    Still moist: Green means undried.
    Freshly baked: That is a dry sand mould.
    Hardened by gas: That is a carbon dioxide mould.
    Bonded with resin: That is a shell or no-bake mould.
  What is the middle part of a three-part moulding box called?:
    Cheek: It lies between the top and bottom parts.
    Cope: That is the top part.
    Drag: That is the bottom part.
    Gagger: That is a rod that reinforces hanging sand.
  What is the purpose of a core print?:
    To form a seat for the core: It leaves a recess that locates the core.
    To mark the casting number: Raised letters do that.
    To feed the shrinkage: A riser does that.
    To trap the slag: A skim bob does that.
  Which binder is hardened by passing carbon dioxide through the sand?:
    Sodium silicate: The gas turns it into a silica gel.
    Linseed oil: It is hardened by baking.
    Molasses: It is hardened by baking.
    Fireclay: It is hardened by drying.
  Which sand is dusted between the halves of a mould to keep them from sticking?:
    Parting sand: It is dry and free from clay.
    Facing sand: It lies next to the pattern.
    Backing sand: It fills the rest of the box.
    Loam sand: It is a clay-rich paste for large moulds.
  Which pattern is vaporised by the molten metal?:
    Expanded polystyrene: It stays in the mould in full-mould casting.
    Seasoned teak: It is withdrawn before pouring.
    Cast aluminium: It is withdrawn before pouring.
    Plaster of Paris: It is withdrawn before pouring.
  Poor collapsibility of a core is most likely to cause:
    Hot tears: The core resists the contraction of the weak, hot casting.
    Misruns: They come from metal that is too cold.
    Mismatch: It comes from shifted mould halves.
    Slag inclusions: They come from poor skimming.

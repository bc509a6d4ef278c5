title: Facts on patterns and moulding sands
exams: [ssc, rpsc, ese, diploma, gate]
difficulty: easy
level: recall
facts:
  Which pattern allowance is negative?:
    Rapping: 'Rapping the pattern to loosen it enlarges the cavity, so the pattern is made smaller to compensate.'
    Machining: It adds metal to be cut away.
    Solid shrinkage of steel: It makes the pattern larger.
    Draft on an outer face: It adds a taper to the pattern.
  Which property lets gases escape through a rammed mould?:
    Permeability: Permeability measures how easily gas flows through the pores between sand grains. If it is low, trapped steam forms blowholes.
    Refractoriness: It is resistance to heat.
    Cohesiveness: It holds the grains together.
    Flowability: It lets sand pack round the pattern.
  What is the usual binder in green sand?:
    Bentonite: Bentonite is a clay that turns sticky and plastic with water, so it coats the sand grains and holds them together.
    Graphite: It is used as a facing.
    Coal dust: It improves the surface of iron castings.
    Wood flour: It cushions the expansion of the sand.
  A green sand mould is one that is poured while it is:
    Still moist: 'Green means undried, not a colour: the mould keeps the water that makes its clay bind the sand.'
    Freshly baked: That is a dry sand mould.
    Hardened by gas: That is a carbon dioxide mould.
    Bonded with resin: That is a shell or no-bake mould.
  What is the middle part of a three-part moulding box called?:
    Cheek: The top box is the cope and the bottom one the drag. The cheek goes between them to give a second parting surface.
    Cope: That is the top part.
    Drag: That is the bottom part.
    Gagger: That is a rod that reinforces hanging sand.
  What is the purpose of a core print?:
    To form a seat for the core: A core print is a projection on the pattern. It leaves a recess in the sand that locates and supports the core.
    To mark the casting number: Numbers are marked by raised letters on the pattern.
    To feed the shrinkage: Shrinkage is fed by a riser.
    To trap the slag: Slag is trapped by a skim bob in the gating.
  Which binder is hardened by passing carbon dioxide through the sand?:
    Sodium silicate: Carbon dioxide reacts with sodium silicate to form a silica gel, which binds the grains quickly without baking.
    Linseed oil: It is hardened by baking.
    Molasses: It is hardened by baking.
    Fireclay: It is hardened by drying.
  Which sand is dusted between the halves of a mould to keep them from sticking?:
    Parting sand: Parting sand is dry and has no clay, so it cannot bond and keeps the two moist faces apart.
    Facing sand: It lies next to the pattern.
    Backing sand: It fills the rest of the box.
    Loam sand: It is a clay-rich paste for large moulds.
  Which pattern is vaporised by the molten metal?:
    Expanded polystyrene: Polystyrene foam is mostly air and turns to gas when the metal reaches it, so the pattern can stay in the mould.
    Seasoned teak: It is withdrawn before pouring.
    Cast aluminium: It is withdrawn before pouring.
    Plaster of Paris: It is withdrawn before pouring.
  Poor collapsibility of a core is most likely to cause:
    Hot tears: 'A core that does not collapse restrains the contraction of the casting, and the hot, weak metal cracks in tension.'
    Misruns: They come from metal that is too cold.
    Mismatch: It comes from shifted mould halves.
    Slag inclusions: They come from poor skimming.

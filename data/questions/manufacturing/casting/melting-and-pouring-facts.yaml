title: Facts on melting, pouring and casting processes
exams: [ssc, rpsc, ese, diploma, gate]
difficulty: easy
level: recall
facts:
  A cupola is used mainly to melt:
    Cast iron: A cupola melts pig iron and scrap in contact with burning coke. The metal picks up carbon, which suits cast iron but not steel.
    Tool steel: 'Tool steel would absorb carbon from the coke, so it is melted in an electric furnace.'
    Aluminium: That is melted in crucible or reverberatory furnaces.
    Titanium: 'Molten titanium reacts with air, so it is melted under vacuum.'
  Which flux is commonly charged into a cupola?:
    Limestone: Limestone breaks down to lime, which combines with coke ash and sand to form a fluid slag that floats off the iron.
    Borax: It is a brazing flux.
    Rosin: It is a soldering flux.
    Zinc chloride: It is a soldering flux.
  What are the openings that admit the air blast to a shaft furnace called?:
    Tuyeres: 'Tuyeres are the nozzles that lead the air from the wind box into the coke bed, where it burns the fuel.'
    Tap holes: They let the metal out.
    Slag spouts: They let the slag out.
    Spark arresters: They cap the stack.
  Why is a sprue tapered towards its base?:
    To avoid drawing in air: 'The falling stream accelerates and so narrows. In a straight sprue its pressure would drop below atmospheric, and air would be drawn in through the sand.'
    To feed shrinkage: 'Shrinkage is fed by a riser, not by the taper of the sprue.'
    To chill the metal: The metal must stay hot in the sprue.
    To support the core: A core is supported by core prints and chaplets.
  Which process makes hollow pipes without a core?:
    True centrifugal casting: The spinning mould holds the liquid metal against its wall, so the bore forms by itself and needs no core.
    Shell moulding: The shell forms only the outside, so a bore needs a core.
    Gravity die casting: The melt fills the stationary die, so a bore needs a metal or sand core.
    Plaster moulding: The melt fills the whole cavity, so a bore needs a core.
  Which process is also called the lost-wax process?:
    Investment casting: A wax pattern is coated with refractory slurry and then melted out, so the wax is lost in making each mould.
    Die casting: It uses no pattern.
    Slush casting: It uses a metal mould.
    Shell moulding: It uses a reusable metal pattern.
  Which metal is best suited to hot-chamber die casting?:
    Zinc: 'The pump of a hot-chamber machine is immersed in the melt. Zinc melts at about 420 °C, and does not attack the steel parts.'
    Copper: It is too hot for an immersed pump.
    Steel: It would destroy the pump and die.
    Aluminium: It attacks the immersed steel parts.
  The removal of gates, risers and fins from a casting is called:
    Fettling: Gates, risers and fins are no part of the product. Fettling is the cleaning stage that cuts and grinds them off.
    Ramming: That packs the sand.
    Venting: That makes passages for gas.
    Mulling: That mixes the sand.
  Which property of a melt does the spiral test measure?:
    Fluidity: Fluidity is the ability to fill a mould before freezing, so a more fluid melt runs farther along the spiral channel.
    Shrinkage: It is found from a bar of known length.
    Gas content: It is found by freezing under vacuum.
    Hot strength: It needs a mechanical test.
  Which gas is the main cause of pinholes in aluminium castings?:
    Hydrogen: Molten aluminium dissolves far more hydrogen than the solid can hold, so the gas comes out as tiny bubbles on freezing.
    Argon: It is insoluble, and is used to degas.
    Nitrogen: It too is used to degas.
    Helium: It is inert and insoluble.

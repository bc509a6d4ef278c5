title: Facts on melting, pouring and casting processes
exams: [ssc, rpsc, ese, diploma, gate]
difficulty: easy
level: recall
facts:
  A cupola is used mainly to melt:
    Cast iron: It remelts pig iron and scrap with coke.
    Tool steel: That needs an electric furnace.
    Aluminium: That is melted in crucible or reverberatory furnaces.
    Titanium: That needs a vacuum.
  Which flux is commonly charged into a cupola?:
    Limestone: It forms a fluid slag with the ash.
    Borax: It is a brazing flux.
    Rosin: It is a soldering flux.
    Zinc chloride: It is a soldering flux.
  What are the openings that admit the air blast to a shaft furnace called?:
    Tuyeres: They lead from the wind box into the coke bed.
    Tap holes: They let the metal out.
    Slag spouts: They let the slag out.
    Spark arresters: They cap the stack.
  Why is a sprue tapered towards its base?:
    To avoid drawing in air: The falling stream narrows, and the sprue must stay full.
    To feed shrinkage: A riser does that.
    To chill the metal: The metal must stay hot in the sprue.
    To support the core: Prints and chaplets do that.
  Which process makes hollow pipes without a core?:
    True centrifugal casting: Rotation holds the metal against the mould wall.
    Shell moulding: A bore needs a core.
    Gravity die casting: A bore needs a core.
    Plaster moulding: A bore needs a core.
  Which process is also called the lost-wax process?:
    Investment casting: The pattern is melted out of the mould.
    Die casting: It uses no pattern.
    Slush casting: It uses a metal mould.
    Shell moulding: It uses a reusable metal pattern.
  Which metal is best suited to hot-chamber die casting?:
    Zinc: It melts at a low temperature and spares the immersed pump.
    Copper: It is too hot for an immersed pump.
    Steel: It would destroy the pump and die.
    Aluminium: It attacks the immersed steel parts.
  The removal of gates, risers and fins from a casting is called:
    Fettling: It is the dressing of a raw casting.
    Ramming: That packs the sand.
    Venting: That makes passages for gas.
    Mulling: That mixes the sand.
  Which property of a melt does the spiral test measure?:
    Fluidity: The length run before freezing is measured.
    Shrinkage: It is found from a bar of known length.
    Gas content: It is found by freezing under vacuum.
    Hot strength: It needs a mechanical test.
  Which gas is the main cause of pinholes in aluminium castings?:
    Hydrogen: Its solubility drops sharply on freezing.
    Argon: It is insoluble, and is used to degas.
    Nitrogen: It too is used to degas.
    Helium: It is inert and insoluble.

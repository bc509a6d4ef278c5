title: Facts on the iron-carbon system
exams: [ssc, rpsc, ese, diploma, gate]
difficulty: easy
level: recall
facts:
  About how much carbon does cementite contain?:
    6.67 %: Its formula is Fe₃C.
    4.3 %: That is the eutectic.
    2.1 %: That is the limit in austenite.
    0.8 %: That is the eutectoid.
  Pearlite is a mixture of:
    Ferrite and cementite: They form alternate layers.
    Ferrite and graphite: That occurs in cast irons.
    Austenite and ferrite: That is the intercritical structure.
    Martensite and austenite: That is a quenched structure.
  What is the crystal structure of austenite?:
    Face-centred cubic: It is gamma iron with dissolved carbon.
    Body-centred cubic: That is ferrite.
    Body-centred tetragonal: That is martensite.
    Hexagonal close-packed: Iron is not so at ordinary pressure.
  The eutectic mixture in white cast iron is called:
    Ledeburite: It freezes from liquid with 4.3 % carbon.
    Bainite: It forms from solid austenite.
    Sorbite: It is a fine tempered structure.
    Spheroidite: It forms on long annealing.
  The lower critical temperature of plain carbon steel is about:
    725 °C: It is the eutectoid temperature.
    910 °C: Pure iron changes structure there.
    1147 °C: That is the eutectic temperature.
    1539 °C: Pure iron melts there.
  Which constituent of steel is the softest?:
    Ferrite: It is almost pure iron.
    Bainite: It holds fine carbides.
    Pearlite: It holds hard plates.
    Martensite: It is very hard.
  Which of these does not appear on the equilibrium diagram?:
    Martensite: It forms only on fast cooling.
    Austenite: It is stable when hot.
    Delta ferrite: It is stable near the melting point.
    Alpha ferrite: It is stable when cold.
  What happens to pure iron when it is heated past about 770 °C?:
    It loses its ferromagnetism: This is its Curie point.
    It begins to melt: That needs about 1539 °C.
    It changes its lattice: That needs about 910 °C.
    It turns brittle: It stays ductile.
  The line above which an alloy is wholly molten is the:
    Liquidus: Freezing starts on it.
    Solidus: Freezing ends on it.
    Solvus: It limits solid solubility.
    Tie line: It joins coexisting phases.
  Which pair of metals is completely soluble in the solid state?:
    Copper and nickel: They have like structures and atomic sizes.
    Lead and tin: They form a eutectic.
    Copper and zinc: They form several phases.
    Aluminium and silicon: They form a eutectic.

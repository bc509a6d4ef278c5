title: Facts on the iron-carbon system
exams: [ssc, rpsc, ese, diploma, gate]
difficulty: easy
level: recall
facts:
  About how much carbon does cementite contain?:
    6.67 %: Cementite is Fe₃C, so carbon makes up 12 parts by mass in 3 × 56 + 12 = 180, which is 6.67 %.
    4.3 %: That is the eutectic.
    2.1 %: That is the limit in austenite.
    0.8 %: That is the eutectoid.
  Pearlite is a mixture of:
    Ferrite and cementite: At the eutectoid point austenite splits into low-carbon ferrite and high-carbon cementite, which grow side by side as thin layers.
    Ferrite and graphite: That occurs in cast irons.
    Austenite and ferrite: That is the intercritical structure.
    Martensite and austenite: That is a quenched structure.
  What is the crystal structure of austenite?:
    Face-centred cubic: Austenite is carbon dissolved in gamma iron, which is face-centred cubic. Its larger gaps hold far more carbon than ferrite can.
    Body-centred cubic: That is ferrite.
    Body-centred tetragonal: That is martensite.
    Hexagonal close-packed: Iron is not so at ordinary pressure.
  The eutectic mixture in white cast iron is called:
    Ledeburite: Liquid with 4.3 % carbon freezes at about 1147 °C into austenite and cementite together. This mixture is named ledeburite.
    Bainite: It forms from solid austenite.
    Sorbite: It is a fine tempered structure.
    Spheroidite: It forms on long annealing.
  The lower critical temperature of plain carbon steel is about:
    725 °C: The lower critical point is the eutectoid temperature, at which pearlite changes to austenite on heating, whatever the carbon content.
    910 °C: Pure iron changes structure there.
    1147 °C: That is the eutectic temperature.
    1539 °C: Pure iron melts there.
  Which constituent of steel is the softest?:
    Ferrite: Ferrite dissolves only about 0.02 % carbon at most, so there is little in it to obstruct slip and it stays soft.
    Bainite: It holds fine carbides.
    Pearlite: It holds hard plates.
    Martensite: It is very hard.
  Which of these does not appear on the equilibrium diagram?:
    Martensite: The diagram shows what forms on very slow cooling. Martensite forms only when quenching leaves carbon no time to diffuse.
    Austenite: It is stable when hot.
    Delta ferrite: It is stable near the melting point.
    Alpha ferrite: It is stable when cold.
  What happens to pure iron when it is heated past about 770 °C?:
    It loses its ferromagnetism: At this Curie point, thermal agitation destroys the alignment of the atomic magnets. The crystal structure stays BCC.
    It begins to melt: That needs about 1539 °C.
    It changes its lattice: That needs about 910 °C.
    It turns brittle: It stays ductile.
  The line above which an alloy is wholly molten is the:
    Liquidus: The liquidus marks where the first crystals appear on cooling, so above it there is only liquid. Freezing ends at the solidus.
    Solidus: Freezing ends on it.
    Solvus: It limits solid solubility.
    Tie line: It joins coexisting phases.
  Which pair of metals is completely soluble in the solid state?:
    Copper and nickel: Both are FCC with nearly equal atomic sizes, so either atom can replace the other in any proportion.
    Lead and tin: They form a eutectic.
    Copper and zinc: They form several phases.
    Aluminium and silicon: They form a eutectic.

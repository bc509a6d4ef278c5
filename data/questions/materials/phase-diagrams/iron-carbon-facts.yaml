title: Facts on the iron-carbon system
exams: [ssc, rpsc, ese, diploma, gate]
difficulty: easy
level: recall
facts:
  About how much carbon does cementite contain?:
    6.67%: Cementite is Fe₃C, so carbon makes up 12 parts by mass in 3 × 56 + 12 = 180, which is 6.67%.
    4.3%: The eutectic, ledeburite, has 4.3% carbon; it is only partly cementite.
    2.1%: The maximum solubility of carbon in austenite is 2.1%.
    0.8%: The eutectoid, pearlite, has 0.8% carbon; it is mostly ferrite.
  Pearlite is a mixture of:
    Ferrite and cementite: At the eutectoid point austenite splits into low-carbon ferrite and high-carbon cementite, which grow side by side as thin layers.
    Ferrite and graphite: Ferrite with graphite is found in cast irons; the carbon of pearlite is combined.
    Austenite and ferrite: Austenite and ferrite coexist between the critical temperatures, before pearlite forms.
    Martensite and austenite: Martensite with retained austenite results from quenching, not from slow cooling.
  What is the crystal structure of austenite?:
    Face-centred cubic: Austenite is carbon dissolved in gamma iron, which is face-centred cubic. Its larger gaps hold far more carbon than ferrite can.
    Body-centred cubic: Body-centred cubic is the structure of ferrite.
    Body-centred tetragonal: Body-centred tetragonal is the structure of martensite.
    Hexagonal close-packed: No phase of iron is hexagonal at ordinary pressure.
  The eutectic mixture in white cast iron is called:
    Ledeburite: Liquid with 4.3% carbon freezes at about 1147 °C into austenite and cementite together. This mixture is named ledeburite.
    Bainite: Bainite forms from solid austenite, whereas a eutectic forms from a liquid.
    Sorbite: Sorbite is a fine structure formed by tempering a hardened steel.
    Spheroidite: Spheroidite forms in solid steel on long annealing.
  The lower critical temperature of plain carbon steel is about:
    725 °C: The lower critical point is the eutectoid temperature, at which pearlite changes to austenite on heating, whatever the carbon content.
    910 °C: At 910 °C pure iron changes from BCC to FCC; this is its upper critical temperature.
    1147 °C: At 1147 °C the eutectic of cast iron freezes.
    1539 °C: At 1539 °C pure iron melts.
  Which constituent of steel is the softest?:
    Ferrite: Ferrite dissolves only about 0.02% carbon at most, so there is little in it to obstruct slip and it stays soft.
    Bainite: Bainite contains fine carbides that obstruct slip, so it is harder than ferrite.
    Pearlite: Pearlite contains hard plates of cementite, so it is harder than ferrite.
    Martensite: Martensite is strained by trapped carbon, and is the hardest of these.
  Which of these does not appear on the equilibrium diagram?:
    Martensite: The diagram shows what forms on very slow cooling. Martensite forms only when quenching leaves carbon no time to diffuse.
    Austenite: Austenite is an equilibrium phase above the eutectoid temperature, so it appears.
    Delta ferrite: Delta ferrite is an equilibrium phase just below the melting point, so it appears.
    Alpha ferrite: Alpha ferrite is an equilibrium phase at room temperature, so it appears.
  What happens to pure iron when it is heated past about 770 °C?:
    It loses its ferromagnetism: At this Curie point, thermal agitation destroys the alignment of the atomic magnets. The crystal structure stays BCC.
    It begins to melt: Pure iron does not melt until about 1539 °C.
    It changes its lattice: Iron stays BCC up to about 910 °C.
    It turns brittle: Iron stays ductile, and becomes softer as it is heated.
  The line above which an alloy is wholly molten is the:
    Liquidus: The liquidus marks where the first crystals appear on cooling, so above it there is only liquid. Freezing ends at the solidus.
    Solidus: Freezing ends on the solidus, so just above it the alloy is mostly solid.
    Solvus: The solvus gives the limit of solubility of one solid in another.
    Tie line: A tie line is a horizontal line that joins the compositions of two coexisting phases.
  Which pair of metals is completely soluble in the solid state?:
    Copper and nickel: Both are FCC with nearly equal atomic sizes, so either atom can replace the other in any proportion.
    Lead and tin: Lead and tin differ in crystal structure, so they dissolve only partly and form a eutectic.
    Copper and zinc: Copper dissolves only about 35% zinc, beyond which other phases form.
    Aluminium and silicon: Aluminium dissolves very little silicon, so they form a eutectic.

title: Facts on gas and arc welding
exams: [ssc, rpsc, ese, diploma, gate]
difficulty: easy
level: recall
facts:
  Which oxy-acetylene flame is used for welding brass?:
    Slightly oxidising: A little excess oxygen forms an oxide film on the pool, which stops the zinc in the brass from boiling off.
    Strongly carburising: It lets the zinc fume.
    Slightly carburising: It is used for hard facing.
    Pure acetylene: It is cool and sooty.
  In its cylinder, acetylene is dissolved in:
    Acetone: Free acetylene can explode when compressed. Dissolved in acetone held in a porous filler, it can be stored safely under pressure.
    Water: It dissolves too little.
    Kerosene: It dissolves too little acetylene to be used for storage.
    Glycerine: It dissolves too little acetylene to be used for storage.
  Acetylene is produced by the action of water on:
    Calcium carbide: 'Calcium carbide reacts with water to give acetylene and slaked lime: CaC₂ + 2H₂O → C₂H₂ + Ca(OH)₂.'
    Calcium carbonate: 'It does not react with water, so no gas is given off.'
    Silicon carbide: 'It does not react with water, so no gas is given off.'
    Calcium chloride: It only dissolves.
  In straight polarity, the electrode is:
    Negative: Straight polarity means direct current with the electrode negative, so electrons flow from the electrode to the positive work.
    Positive: That is reverse polarity.
    Alternately positive and negative: That is alternating current.
    At the potential of the work: 'With no potential difference, no arc could exist.'
  Arc blow is caused by:
    Magnetic fields: An arc carries current, so an uneven magnetic field pushes it sideways. The effect is worst with direct current, whose field does not reverse.
    Damp flux: That causes porosity.
    A rusty plate: That causes porosity.
    Fast cooling: That causes cracking.
  Which one of the following welding processes uses a non-consumable electrode?:
    TIG welding: The tungsten electrode melts at about 3400 °C and is shielded by inert gas, so it carries the arc without melting away.
    MIG welding: 'Its electrode is a consumable wire, which melts to form the filler.'
    Submerged arc welding: Its electrode is a bare wire, which melts into the joint under the flux.
    Flux-cored arc welding: Its electrode is a tube filled with flux, which melts to form the filler.
  In which process is the arc hidden under granular flux?:
    Submerged arc welding: The arc is submerged in a heap of flux, part of which melts to shield the pool from air and stop spatter.
    Plasma arc welding: Its arc is an open jet.
    Carbon arc welding: Its arc is open.
    Manual metal arc welding: Its flux is a coating.
  Which metal is most easily cut with an oxy-fuel torch?:
    Mild steel: Hot iron burns in the oxygen jet, giving out heat, and its oxide melts more easily than the steel and is blown away.
    Aluminium: Its oxide is refractory.
    Stainless steel: Chromium oxide protects it.
    Copper: It conducts the heat away.
  A groove melted along the toe of a weld and left unfilled is called:
    Undercut: Too much current or speed melts the plate at the weld's edge without filling it. The groove cuts under the surface and raises the stress.
    Overlap: That is unfused metal lying on the plate.
    Spatter: That is scattered droplets.
    Porosity: That is trapped gas.
  Why are low-hydrogen electrodes baked before use?:
    To drive off moisture: The arc splits water in the coating into hydrogen, which enters the weld and causes cold cracks. Baking removes that water.
    To soften the core wire: The wire is unaffected.
    To add carbon: Baking does not change the carbon content; it only dries the coating.
    To remove magnetism: 'Baking is a drying treatment, and has nothing to do with magnetism.'

title: Facts on gas and arc welding
exams: [ssc, rpsc, ese, diploma, gate]
difficulty: easy
level: recall
facts:
  Which oxy-acetylene flame is used for welding brass?:
    Slightly oxidising: An oxide film checks the loss of zinc.
    Strongly carburising: It lets the zinc fume.
    Slightly carburising: It is used for hard facing.
    Pure acetylene: It is cool and sooty.
  In its cylinder, acetylene is dissolved in:
    Acetone: The free gas is unstable under pressure.
    Water: It dissolves too little.
    Kerosene: It is not used as the solvent.
    Glycerine: It is not used as the solvent.
  Acetylene is produced by the action of water on:
    Calcium carbide: Slaked lime is left.
    Calcium carbonate: It does not react.
    Silicon carbide: It does not react.
    Calcium chloride: It only dissolves.
  In straight polarity, the electrode is:
    Negative: The work is positive.
    Positive: That is reverse polarity.
    Alternately positive and negative: That is alternating current.
    At the potential of the work: No arc could exist.
  Arc blow is caused by:
    Magnetic fields: They deflect the arc, mainly with direct current.
    Damp flux: That causes porosity.
    A rusty plate: That causes porosity.
    Fast cooling: That causes cracking.
  Which process uses a non-consumable electrode?:
    TIG welding: The tungsten only carries the arc.
    MIG welding: Its wire melts.
    Submerged arc welding: Its wire melts.
    Flux-cored arc welding: Its wire melts.
  In which process is the arc hidden under granular flux?:
    Submerged arc welding: It suits long, flat seams.
    Plasma arc welding: Its arc is an open jet.
    Carbon arc welding: Its arc is open.
    Manual metal arc welding: Its flux is a coating.
  Which metal is most easily cut with an oxy-fuel torch?:
    Mild steel: It burns in oxygen to a fluid oxide.
    Aluminium: Its oxide is refractory.
    Stainless steel: Chromium oxide protects it.
    Copper: It conducts the heat away.
  A groove melted along the toe of a weld and left unfilled is called:
    Undercut: It comes from too much current or speed.
    Overlap: That is unfused metal lying on the plate.
    Spatter: That is scattered droplets.
    Porosity: That is trapped gas.
  Why are low-hydrogen electrodes baked before use?:
    To drive off moisture: Water in the coating leads to cold cracks.
    To soften the core wire: The wire is unaffected.
    To add carbon: Baking adds nothing.
    To remove magnetism: The oven is not for that.

title: Facts on irons and steels
exams: [ssc, rpsc, ese, diploma]
difficulty: easy
level: recall
facts:
  What is the product of a blast furnace?:
    Pig iron: It is crude iron with about 4 % carbon.
    Mild steel: That needs refining.
    Wrought iron: That needs refining.
    Sponge iron: That is reduced in the solid state.
  In grey cast iron, the free carbon is in the form of:
    Flakes: They make the fracture grey.
    Spheres: That is ductile iron.
    Temper clusters: That is malleable iron.
    Long fibres: Wrought iron has fibres of slag.
  Which element is added to molten iron to make it nodular?:
    Magnesium: It makes the graphite grow as spheres.
    Sulphur: It prevents nodules.
    Chromium: It promotes carbides.
    Phosphorus: It raises fluidity.
  Malleable iron is made by annealing:
    White cast iron: Its cementite breaks down.
    Grey cast iron: Its graphite has already formed.
    Wrought iron: It has almost no carbon.
    Mild steel: It has too little carbon.
  The common 18/8 stainless steel has 8 % of:
    Nickel: It keeps the steel austenitic.
    Chromium: That is the 18.
    Carbon: There is under 0.1 %.
    Tungsten: That is used in tool steel.
  Which impurity causes hot shortness in steel?:
    Sulphur: Iron sulphide melts at the grain boundaries.
    Phosphorus: It causes cold shortness.
    Silicon: It deoxidises.
    Aluminium: It deoxidises.
  Hadfield steel, used for crusher jaws, has about 12 % of:
    Manganese: It hardens quickly under impact.
    Cobalt: That is used in magnets and tools.
    Copper: A little resists weathering.
    Vanadium: A little refines the grain.
  Which element is added to the steel of transformer cores?:
    Silicon: It raises resistivity and lowers the losses.
    Carbon: It raises the hysteresis loss.
    Lead: It aids machining.
    Tungsten: It gives hot hardness.
  What is the mean carbon content of the steel 40C8?:
    0.40 %: The first number is a hundred times the percentage.
    0.80 %: That is its manganese.
    0.08 %: The 8 does not refer to carbon.
    4.0 %: That would be a cast iron.
  A killed steel is one that has been fully:
    Deoxidised: It freezes quietly, with no gas.
    Annealed: That is a heat treatment.
    Decarburised: That is loss of carbon.
    Hardened: That is a heat treatment.

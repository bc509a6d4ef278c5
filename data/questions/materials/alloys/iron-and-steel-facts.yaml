title: Facts on irons and steels
exams: [ssc, rpsc, ese, diploma]
difficulty: easy
level: recall
facts:
  What is the product of a blast furnace?:
    Pig iron: Coke reduces the ore, and the molten iron absorbs about 4 % carbon from it. This crude product is pig iron.
    Mild steel: That needs refining.
    Wrought iron: That needs refining.
    Sponge iron: That is reduced in the solid state.
  In grey cast iron, the free carbon is in the form of:
    Flakes: Silicon and slow cooling make the carbon separate as graphite flakes. Cracks follow the flakes, so the fracture looks grey.
    Spheres: That is ductile iron.
    Temper clusters: That is malleable iron.
    Long fibres: Wrought iron has fibres of slag.
  Which element is added to molten iron to make it nodular?:
    Magnesium: Magnesium makes graphite grow as spheres instead of sharp flakes. Spheres concentrate stress far less, so the iron is ductile.
    Sulphur: It prevents nodules.
    Chromium: It promotes carbides.
    Phosphorus: It raises fluidity.
  Malleable iron is made by annealing:
    White cast iron: White iron holds its carbon as brittle cementite. Long annealing breaks this down into iron and compact clusters of graphite.
    Grey cast iron: Its graphite has already formed.
    Wrought iron: It has almost no carbon.
    Mild steel: It has too little carbon.
  The common 18/8 stainless steel has 8 % of:
    Nickel: The name means 18 % chromium and 8 % nickel. Chromium resists corrosion, and nickel keeps the steel austenitic at room temperature.
    Chromium: That is the 18.
    Carbon: There is under 0.1 %.
    Tungsten: That is used in tool steel.
  Which impurity causes hot shortness in steel?:
    Sulphur: Sulphur forms iron sulphide at the grain boundaries. This melts at forging heat, so the steel cracks when worked hot.
    Phosphorus: It causes cold shortness.
    Silicon: It deoxidises.
    Aluminium: It deoxidises.
  Hadfield steel, used for crusher jaws, has about 12 % of:
    Manganese: Manganese keeps the steel austenitic and tough, while impact work-hardens its surface so that it resists wear.
    Cobalt: That is used in magnets and tools.
    Copper: A little resists weathering.
    Vanadium: A little refines the grain.
  Which element is added to the steel of transformer cores?:
    Silicon: Silicon raises the electrical resistivity, which cuts eddy currents, and also lowers the hysteresis loss in the core.
    Carbon: It raises the hysteresis loss.
    Lead: It aids machining.
    Tungsten: It gives hot hardness.
  What is the mean carbon content of the steel 40C8?:
    0.40 %: The number before C is 100 times the mean percentage of carbon, so 40 means 0.40 %. The 8 means 0.8 % manganese.
    0.80 %: That is its manganese.
    0.08 %: The 8 does not refer to carbon.
    4.0 %: That would be a cast iron.
  A killed steel is one that has been fully:
    Deoxidised: Aluminium or silicon removes the dissolved oxygen, so no carbon monoxide bubbles out and the steel lies quiet, or killed, as it freezes.
    Annealed: That is a heat treatment.
    Decarburised: That is loss of carbon.
    Hardened: That is a heat treatment.

title: Facts on irons and steels
exams: [ssc, rpsc, ese, diploma]
difficulty: easy
level: recall
facts:
  What is the product of a blast furnace?:
    Pig iron: Coke reduces the ore, and the molten iron absorbs about 4% carbon from it. This crude product is pig iron.
    Mild steel: Mild steel is made afterwards, by oxidising most of the carbon out of pig iron.
    Wrought iron: Wrought iron is made by refining pig iron in a puddling furnace.
    Sponge iron: Sponge iron is made by direct reduction of the ore in the solid state, not in a blast furnace.
  In grey cast iron, the free carbon is in the form of:
    Flakes: Silicon and slow cooling make the carbon separate as graphite flakes. Cracks follow the flakes, so the fracture looks grey.
    Spheres: Graphite forms spheres only after magnesium treatment, which gives ductile iron.
    Temper clusters: Clusters of temper carbon are found in malleable iron, made by annealing white iron.
    Long fibres: Graphite does not form fibres; it is wrought iron that has fibres, of slag.
  Which element is added to molten iron to make it nodular?:
    Magnesium: Magnesium makes graphite grow as spheres instead of sharp flakes. Spheres concentrate stress far less, so the iron is ductile.
    Sulphur: Sulphur prevents nodules from forming, so it must be kept low.
    Chromium: Chromium keeps the carbon combined as carbide, so it hinders graphite of any shape.
    Phosphorus: Phosphorus raises the fluidity of the melt, but does not make the graphite spherical.
  Malleable iron is made by annealing:
    White cast iron: White iron holds its carbon as brittle cementite. Long annealing breaks this down into iron and compact clusters of graphite.
    Grey cast iron: The graphite of grey iron has already formed as flakes, which annealing cannot reshape.
    Wrought iron: Wrought iron has almost no carbon from which graphite could form.
    Mild steel: Mild steel has too little carbon to form clusters of graphite.
  The common 18/8 stainless steel has 8% of:
    Nickel: The name means 18% chromium and 8% nickel. Chromium resists corrosion, and nickel keeps the steel austenitic at room temperature.
    Chromium: Chromium is the 18% in the name 18/8.
    Carbon: Carbon is kept to about 0.1% or less, since it ties up chromium as carbide.
    Tungsten: Tungsten is the 18% in 18-4-1 high-speed steel; 18/8 stainless steel has none.
  Which impurity causes hot shortness in steel?:
    Sulphur: Sulphur forms iron sulphide at the grain boundaries. This melts at forging heat, so the steel cracks when worked hot.
    Phosphorus: Phosphorus makes steel brittle at room temperature, which is cold shortness.
    Silicon: Silicon is a deoxidiser, and forms no low-melting film at the grain boundaries.
    Aluminium: Aluminium deoxidises steel and refines its grain; it forms no low-melting film.
  Hadfield steel, used for crusher jaws, has about 12% of:
    Manganese: Manganese keeps the steel austenitic and tough, while impact work-hardens its surface so that it resists wear.
    Cobalt: Cobalt is added to magnet steels and high-speed steels, not to Hadfield steel.
    Copper: Copper is added only in fractions of a per cent, to resist atmospheric corrosion.
    Vanadium: Vanadium is added in small amounts, to refine the grain and form hard carbides.
  Which element is added to the steel of transformer cores?:
    Silicon: Silicon raises the electrical resistivity, which cuts eddy currents, and also lowers the hysteresis loss in the core.
    Carbon: Carbon raises the hysteresis loss, so it is kept very low in core steel.
    Lead: Lead is added to improve machinability, and does not reduce the core losses.
    Tungsten: Tungsten gives hot hardness to tool steels, and does not reduce the core losses.
  What is the mean carbon content of the steel 40C8?:
    0.40%: The number before C is 100 times the mean percentage of carbon, so 40 means 0.40%. The 8 means 0.8% manganese.
    0.80%: The 8 after C gives the manganese, 0.8%; the carbon is given by the 40.
    0.08%: The number after C refers to manganese; the carbon is given by the 40.
    4.0%: The 40 is divided by 100, not by 10; an alloy with 4% carbon is a cast iron.
  A killed steel is one that has been fully:
    Deoxidised: Aluminium or silicon removes the dissolved oxygen, so no carbon monoxide bubbles out and the steel lies quiet, or killed, as it freezes.
    Annealed: Annealing softens solid steel, whereas killing is a treatment of the melt.
    Decarburised: Decarburising removes carbon, whereas killing removes dissolved oxygen.
    Hardened: Hardening is the quenching of solid steel, whereas killing is a treatment of the melt.

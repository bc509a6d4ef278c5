title: Facts on non-ferrous metals and alloys
exams: [ssc, rpsc, ese, diploma]
difficulty: easy
level: recall
facts:
  Which is the chief ore of aluminium?:
    Bauxite: It is hydrated alumina.
    Haematite: It is an ore of iron.
    Galena: It is an ore of lead.
    Cassiterite: It is an ore of tin.
  Cartridge brass contains copper and zinc in about the ratio:
    70 to 30: It is very ductile.
    60 to 40: That is Muntz metal.
    90 to 10: That is a gilding alloy.
    30 to 70: That would be brittle.
  Gunmetal is an alloy of copper with:
    Tin and zinc: A common grade is 88-10-2.
    Nickel and iron: That is a cupronickel.
    Aluminium and iron: That is aluminium bronze.
    Beryllium and cobalt: That is a spring alloy.
  Monel metal consists mainly of:
    Nickel and copper: It is about two-thirds nickel.
    Nickel and chromium: That is Nichrome.
    Lead and antimony: That is a battery alloy.
    Zinc and aluminium: That is a die-casting alloy.
  Which element is absent from German silver?:
    Silver: It is named only for its colour.
    Copper: It is the main element.
    Nickel: It whitens the alloy.
    Zinc: It is the third element.
  Which of these structural metals is the lightest?:
    Magnesium: Its relative density is 1.74.
    Aluminium: Its relative density is 2.7.
    Titanium: Its relative density is 4.5.
    Zinc: Its relative density is 7.1.
  Which alloy has almost no thermal expansion near room temperature?:
    Invar: It is iron with 36 % nickel.
    Constantan: Its resistance is nearly constant.
    Stellite: It resists wear.
    Alnico: It makes magnets.
  Babbitt metal is used mainly for:
    Bearing linings: It is soft and embeds dirt.
    Cutting tools: It is far too soft.
    Valve springs: It is too weak.
    Heating elements: It melts too easily.
  Which metal has the highest melting point?:
    Tungsten: It melts at about 3400 °C.
    Molybdenum: It melts at about 2620 °C.
    Platinum: It melts at about 1770 °C.
    Titanium: It melts at about 1670 °C.
  Which alloy shows shape memory?:
    Nitinol: It is nickel with titanium.
    Duralumin: It age hardens.
    Nichrome: It resists oxidation.
    Pewter: It is a soft tin alloy.

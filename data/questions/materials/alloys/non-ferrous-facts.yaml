title: Facts on non-ferrous metals and alloys
exams: [ssc, rpsc, ese, diploma]
difficulty: easy
level: recall
facts:
  Which is the chief ore of aluminium?:
    Bauxite: Bauxite is rich in hydrated aluminium oxide. It is refined to alumina, which is electrolysed to give the metal.
    Haematite: It is an ore of iron.
    Galena: It is an ore of lead.
    Cassiterite: It is an ore of tin.
  Cartridge brass contains copper and zinc in about the ratio:
    70 to 30: With 30 % zinc, brass is still a single, very ductile phase, so it can be deep drawn into cartridge cases.
    60 to 40: That is Muntz metal.
    90 to 10: That is a gilding alloy.
    30 to 70: That would be brittle.
  Gunmetal is an alloy of copper with:
    Tin and zinc: Gunmetal is a bronze of about 88 % copper, 10 % tin for strength and 2 % zinc for easier casting.
    Nickel and iron: That is a cupronickel.
    Aluminium and iron: That is aluminium bronze.
    Beryllium and cobalt: That is a spring alloy.
  Monel metal consists mainly of:
    Nickel and copper: Monel is about two-thirds nickel and most of the rest copper, a solid solution that resists sea water well.
    Nickel and chromium: That is Nichrome.
    Lead and antimony: That is a battery alloy.
    Zinc and aluminium: That is a die-casting alloy.
  Which element is absent from German silver?:
    Silver: German silver is an alloy of copper, nickel and zinc. The nickel gives the silvery colour from which it is named.
    Copper: It is the main element.
    Nickel: It whitens the alloy.
    Zinc: It is the third element.
  Which of these structural metals is the lightest?:
    Magnesium: Magnesium has a relative density of 1.74, against 2.7 for aluminium, 4.5 for titanium and about 7.8 for steel.
    Aluminium: Its relative density is 2.7.
    Titanium: Its relative density is 4.5.
    Zinc: Its relative density is 7.1.
  Which alloy has almost no thermal expansion near room temperature?:
    Invar: In Invar, iron with 36 % nickel, a magnetic contraction on warming almost cancels the ordinary thermal expansion.
    Constantan: Its resistance is nearly constant.
    Stellite: It resists wear.
    Alnico: It makes magnets.
  Babbitt metal is used mainly for:
    Bearing linings: Babbitt is soft enough to conform to the shaft and embed grit, so the lining wears instead of the journal.
    Cutting tools: It is far too soft.
    Valve springs: It is too weak.
    Heating elements: It melts too easily.
  Which metal has the highest melting point?:
    Tungsten: Tungsten's very strong atomic bonds hold until about 3400 °C, the highest melting point of any metal.
    Molybdenum: It melts at about 2620 °C.
    Platinum: It melts at about 1770 °C.
    Titanium: It melts at about 1670 °C.
  Which alloy shows shape memory?:
    Nitinol: Nitinol, a nickel–titanium alloy, is bent as martensite. Heating turns it back to austenite, which restores the original shape.
    Duralumin: It age hardens.
    Nichrome: It resists oxidation.
    Pewter: It is a soft tin alloy.

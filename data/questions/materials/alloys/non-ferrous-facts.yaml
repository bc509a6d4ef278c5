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
    70 to 30: With 30% zinc, brass is still a single, very ductile phase, so it can be deep drawn into cartridge cases.
    60 to 40: The ratio 60 to 40 is that of Muntz metal, a two-phase brass that is hot worked.
    90 to 10: The ratio 90 to 10 is that of a gilding brass, used for ornaments.
    30 to 70: Copper is the major element; with 70% zinc the alloy would be brittle.
  Gunmetal is an alloy of copper with:
    Tin and zinc: Gunmetal is a bronze of about 88% copper, 10% tin for strength and 2% zinc for easier casting.
    Nickel and iron: Copper with nickel and a little iron is cupronickel, used for condenser tubes.
    Aluminium and iron: Copper with aluminium and iron is aluminium bronze.
    Beryllium and cobalt: Copper with beryllium and cobalt is beryllium copper, used for springs.
  Monel metal consists mainly of:
    Nickel and copper: Monel is about two-thirds nickel and most of the rest copper, a solid solution that resists sea water well.
    Nickel and chromium: Nickel with chromium is Nichrome, used for heating elements.
    Lead and antimony: Lead with antimony is the alloy of battery grids.
    Zinc and aluminium: Zinc with aluminium is a die-casting alloy.
  Which element is absent from German silver?:
    Silver: German silver is an alloy of copper, nickel and zinc. The nickel gives the silvery colour from which it is named.
    Copper: Copper is present, and makes up about 60% of the alloy.
    Nickel: Nickel is present, at about 20%, and whitens the alloy.
    Zinc: Zinc is present, and makes up about 20% of the alloy.
  Which of these metals has the lowest density?:
    Magnesium: Magnesium has a relative density of only 1.74, which makes it the lightest of the common structural metals.
    Aluminium: Its relative density is 2.7.
    Titanium: Its relative density is 4.5.
    Zinc: Its relative density is 7.1.
  Which alloy has almost no thermal expansion near room temperature?:
    Invar: In Invar, iron with 36% nickel, a magnetic contraction on warming almost cancels the ordinary thermal expansion.
    Constantan: Constantan has a nearly constant electrical resistance, but expands normally.
    Stellite: Stellite is a wear-resistant cobalt alloy, and expands normally.
    Alnico: Alnico is a permanent-magnet alloy, and expands normally.
  Babbitt metal is used mainly for:
    Bearing linings: Babbitt is soft enough to conform to the shaft and embed grit, so the lining wears instead of the journal.
    Cutting tools: Babbitt is a tin- or lead-base alloy, far too soft to cut metal.
    Valve springs: A spring needs a high elastic limit, and Babbitt yields at a very low stress.
    Heating elements: Babbitt begins to melt at about 240 °C, far below the temperature of a heating element.
  Which metal has the highest melting point?:
    Tungsten: Tungsten's very strong atomic bonds hold until about 3400 °C, the highest melting point of any metal.
    Molybdenum: It melts at about 2620 °C.
    Platinum: It melts at about 1770 °C.
    Titanium: It melts at about 1670 °C.
  Which alloy shows shape memory?:
    Nitinol: Nitinol, a nickel–titanium alloy, is bent as martensite. Heating turns it back to austenite, which restores the original shape.
    Duralumin: Duralumin is known for age hardening; it has no reversible martensitic change.
    Nichrome: Nichrome is known for resisting oxidation; it has no reversible martensitic change.
    Pewter: Pewter is a soft tin alloy that stays bent once it is deformed.

title: Match special casting processes with moulds and products
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: recall
text: >
  Match each casting process with its mould and a typical product.
pairs:
  headings: [Process, Mould and product]
  of:
    - [Investment casting, Ceramic formed round wax; turbine blades, 'The wax is melted out of a one-piece ceramic shell, which suits intricate parts in alloys of high melting point.']
    - [Shell moulding, Resin-bonded sand cured on a hot pattern; finned cylinders, 'The hot pattern cures the resin into a thin, accurate shell that reproduces deep fins well.']
    - [Hot-chamber die casting, Steel die fed by a gooseneck; zinc fittings, 'The gooseneck is immersed in the melt, so only alloys of low melting point, such as zinc, can be used.']
    - [Cold-chamber die casting, Steel die fed by a ladled shot sleeve; aluminium housings, 'Molten aluminium would attack an immersed pump, so each shot is ladled into a separate sleeve.']
    - [Slush casting, Metal mould emptied once a skin forms; hollow ornaments, Pouring out the liquid centre leaves a hollow shell without a core.]
    - [Continuous casting, 'Open-ended, water-cooled copper mould; steel billets', 'The mould freezes a skin, and the strand is withdrawn continuously from its open end.']

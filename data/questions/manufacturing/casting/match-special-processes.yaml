title: Match special casting processes with moulds and products
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: recall
text: >
  Match each casting process with its mould and a typical product.
pairs:
  headings: [Process, Mould and product]
  of:
    - [Investment casting, Ceramic formed round wax; turbine blades]
    - [Shell moulding, Resin-bonded sand cured on a hot pattern; finned cylinders]
    - [Hot-chamber die casting, Steel die fed by a gooseneck; zinc fittings]
    - [Cold-chamber die casting, Steel die fed by a ladled shot sleeve; aluminium housings]
    - [Slush casting, Metal mould emptied once a skin forms; hollow ornaments]
    - [Continuous casting, 'Open-ended, water-cooled copper mould; steel billets']
solution: |
  A casting process is known by its mould. Expendable moulds suit intricate shapes and high melting points; metal
  moulds cool the casting quickly and suit large outputs.

title: Facts on the heat treatment of steel
exams: [ssc, rpsc, ese, diploma, gate]
difficulty: easy
level: recall
facts:
  In normalising, steel is cooled in:
    Still air: This gives fine pearlite.
    The furnace: That is full annealing.
    Oil: That is hardening.
    Brine: That is hardening.
  Which quenching medium is the most severe?:
    Brine: The salt breaks up the vapour film.
    Plain water: A vapour film slows it.
    Mineral oil: It is milder than water.
    Air blast: It is the mildest of these.
  What is the main purpose of tempering?:
    To restore toughness: Some hardness is given up for it.
    To add carbon: Carburising does that.
    To coarsen the grains: That is never its aim.
    To form austenite: It stays below the critical range.
  The Jominy test measures:
    Hardenability: Hardness is read along an end-quenched bar.
    Machinability: That needs cutting tests.
    Impact strength: That needs a notched bar.
    Creep strength: That needs a long, hot test.
  Which gas is used in nitriding?:
    Ammonia: It releases atomic nitrogen at the surface.
    Methane: It carburises.
    Argon: It is inert.
    Carbon dioxide: It holds no nitrogen.
  Austempering produces:
    Bainite: The steel transforms isothermally below the nose.
    Coarse pearlite: That needs slow cooling.
    Ledeburite: That freezes from a melt.
    Graphite: That forms in cast irons.
  Which treatment best improves the machinability of high-carbon steel?:
    Spheroidising: It rounds the carbides.
    Martempering: It hardens the steel.
    Cyaniding: It hardens the surface.
    Water quenching: It hardens the steel.
  Sub-zero treatment of a hardened steel reduces its:
    Retained austenite: More of it turns to martensite.
    Carbon content: The composition is unchanged.
    Hardness: It rises a little.
    Grain size: The prior grains are unchanged.
  Raising the frequency in induction hardening makes the case:
    Shallower: The current crowds towards the surface.
    Deeper: That needs a lower frequency.
    Richer in carbon: The composition is unchanged.
    Richer in nitrogen: The composition is unchanged.
  Duralumin is strengthened mainly by:
    Age hardening: Fine precipitates block dislocations.
    Carburising: That is for steel.
    Flame hardening: That is for steel.
    Full annealing: That softens it.

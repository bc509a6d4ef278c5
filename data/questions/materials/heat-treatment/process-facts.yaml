title: Facts on the heat treatment of steel
exams: [ssc, rpsc, ese, diploma, gate]
difficulty: easy
level: recall
facts:
  In normalising, steel is cooled in:
    Still air: Air cools the steel faster than a furnace but too slowly to harden it, which gives fine pearlite and a refined grain.
    The furnace: That is full annealing.
    Oil: That is hardening.
    Brine: That is hardening.
  Which quenching medium is the most severe?:
    Brine: Salt breaks up the insulating vapour film round the hot steel, so the liquid touches it sooner and draws heat fastest.
    Plain water: A vapour film slows it.
    Mineral oil: It is milder than water.
    Air blast: It is the mildest of these.
  What is the main purpose of tempering?:
    To restore toughness: Quenched martensite is hard but brittle. Reheating relieves its stresses and lets fine carbides form, trading some hardness for toughness.
    To add carbon: Carburising does that.
    To coarsen the grains: That is never its aim.
    To form austenite: It stays below the critical range.
  The Jominy test measures:
    Hardenability: One end of a hot bar is quenched, so cooling slows along it. The distance over which it hardens shows its hardenability.
    Machinability: That needs cutting tests.
    Impact strength: That needs a notched bar.
    Creep strength: That needs a long, hot test.
  Which gas is used in nitriding?:
    Ammonia: Ammonia splits on the hot steel and releases atomic nitrogen, which diffuses in and forms very hard nitrides.
    Methane: It carburises.
    Argon: It is inert.
    Carbon dioxide: It holds no nitrogen.
  Austempering produces:
    Bainite: The steel is quenched past the pearlite nose and held above the martensite start temperature, where austenite changes to bainite.
    Coarse pearlite: That needs slow cooling.
    Ledeburite: That freezes from a melt.
    Graphite: That forms in cast irons.
  Which treatment best improves the machinability of high-carbon steel?:
    Spheroidising: Long heating turns hard cementite plates into small spheres in soft ferrite, which a tool cuts far more easily.
    Martempering: It hardens the steel.
    Cyaniding: It hardens the surface.
    Water quenching: It hardens the steel.
  Sub-zero treatment of a hardened steel reduces its:
    Retained austenite: In high-carbon steel the change to martensite is unfinished at room temperature. Further cooling converts more of the remaining austenite.
    Carbon content: The composition is unchanged.
    Hardness: It rises a little.
    Grain size: The prior grains are unchanged.
  Raising the frequency in induction hardening makes the case:
    Shallower: Induced current crowds into a skin whose depth varies as $1/\sqrt f$, so a higher frequency heats and hardens a thinner layer.
    Deeper: That needs a lower frequency.
    Richer in carbon: The composition is unchanged.
    Richer in nitrogen: The composition is unchanged.
  Duralumin is strengthened mainly by:
    Age hardening: Quenching traps copper in solution. With time it forms very fine precipitates, which block dislocations and so strengthen the alloy.
    Carburising: That is for steel.
    Flame hardening: That is for steel.
    Full annealing: That softens it.

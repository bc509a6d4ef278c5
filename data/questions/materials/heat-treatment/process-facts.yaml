title: Facts on the heat treatment of steel
exams: [ssc, rpsc, ese, diploma, gate]
difficulty: easy
level: recall
facts:
  In normalising, steel is cooled in:
    Still air: Air cools the steel faster than a furnace but too slowly to harden it, which gives fine pearlite and a refined grain.
    The furnace: Furnace cooling is used in full annealing, and gives coarse pearlite.
    Oil: An oil quench is used in hardening, to form martensite.
    Brine: A brine quench is the most severe way of hardening, and forms martensite.
  Which quenching medium is the most severe?:
    Brine: Salt breaks up the insulating vapour film round the hot steel, so the liquid touches it sooner and draws heat fastest.
    Plain water: In plain water a vapour film clings to the steel for longer and slows the cooling.
    Mineral oil: Oil is viscous and boils at a high temperature, so it cools more slowly than water.
    Air blast: Air carries heat away far more slowly than a liquid, so it is the mildest medium.
  What is the main purpose of tempering?:
    To restore toughness: Quenched martensite is hard but brittle. Reheating relieves its stresses and lets fine carbides form, trading some hardness for toughness.
    To add carbon: Carbon is added by carburising; tempering does not change the composition.
    To coarsen the grains: Coarse grains lower the toughness, and tempering is too cool to make them grow.
    To form austenite: Tempering is done below the lower critical temperature, so no austenite forms.
  The Jominy test measures:
    Hardenability: One end of a hot bar is quenched, so cooling slows along it. The distance over which it hardens shows its hardenability.
    Machinability: Machinability is found from cutting tests, not from a quench.
    Impact strength: Impact strength is found by breaking a notched bar, in the Izod or Charpy test.
    Creep strength: Creep strength is found by holding a hot specimen under load for a long time.
  Which gas is used in nitriding?:
    Ammonia: Ammonia splits on the hot steel and releases atomic nitrogen, which diffuses in and forms very hard nitrides.
    Methane: Methane supplies carbon, so it is used in gas carburising.
    Argon: Argon is inert, and adds nothing to the steel.
    Carbon dioxide: Carbon dioxide contains no nitrogen with which to form nitrides.
  Austempering produces:
    Bainite: The steel is quenched past the pearlite nose and held above the martensite start temperature, where austenite changes to bainite.
    Coarse pearlite: Coarse pearlite forms on slow cooling, above the nose of the TTT curve.
    Ledeburite: Ledeburite is a eutectic that freezes from molten cast iron.
    Graphite: Graphite forms in cast irons, not in the heat treatment of steel.
  Which treatment best improves the machinability of high-carbon steel?:
    Spheroidising: Long heating turns hard cementite plates into small spheres in soft ferrite, which a tool cuts far more easily.
    Martempering: Martempering forms hard martensite, which is more difficult to cut.
    Cyaniding: Cyaniding forms a hard case, which is more difficult to cut.
    Water quenching: Water quenching forms hard martensite, which is more difficult to cut.
  Sub-zero treatment of a hardened steel reduces its:
    Retained austenite: In high-carbon steel the change to martensite is unfinished at room temperature. Further cooling converts more of the remaining austenite.
    Carbon content: Cooling cannot remove carbon, so the composition is unchanged.
    Hardness: More martensite forms, so the hardness rises a little.
    Grain size: The grain size was fixed during austenitising, and cooling does not refine it.
  Raising the frequency in induction hardening makes the case:
    Shallower: Induced current crowds into a skin whose depth varies as $1/\sqrt f$, so a higher frequency heats and hardens a thinner layer.
    Deeper: A deeper case needs a lower frequency, at which the current penetrates further.
    Richer in carbon: Induction hardening only heats and quenches the surface; it adds no carbon.
    Richer in nitrogen: Induction hardening only heats and quenches the surface; it adds no nitrogen.
  Duralumin is strengthened mainly by:
    Age hardening: Quenching traps copper in solution. With time it forms very fine precipitates, which block dislocations and so strengthen the alloy.
    Carburising: Carburising hardens steel; aluminium dissolves almost no carbon.
    Flame hardening: Flame hardening relies on martensite, which aluminium alloys do not form.
    Full annealing: Full annealing coarsens the precipitates, and so softens the alloy.

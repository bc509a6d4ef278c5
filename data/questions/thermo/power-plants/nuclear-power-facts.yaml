title: Nuclear power in brief
exams: [ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  Which naturally occurring isotope is fissile?:
    Uranium-235: Slow neutrons split it.
    Uranium-238: It is only fertile.
    Thorium-232: It is only fertile.
    Lead-208: It is stable.
  'The fission of one uranium nucleus releases about:':
    200 MeV: Most is the fragments' kinetic energy.
    2 MeV: That is one fission neutron's energy.
    20 keV: That is an X-ray's energy.
    4 eV: That is a chemical reaction's energy.
  'A CANDU reactor is moderated by:':
    heavy water: It absorbs so few neutrons that natural uranium serves.
    ordinary water: That needs enriched fuel.
    graphite: That is used in gas-cooled reactors.
    liquid sodium: That is a coolant.
  'Control rods are commonly made with:':
    boron or cadmium: They absorb neutrons strongly.
    graphite or beryllium: They slow neutrons.
    zirconium or aluminium: They absorb very few.
    lead or bismuth: They absorb very few.
  'A fast breeder reactor has no:':
    moderator: Its neutrons must stay fast.
    coolant: Its core needs intense cooling.
    control rods: It must be controlled.
    shielding: It must be shielded.
  Which reactor sends steam straight from its core to the turbine?:
    Boiling-water reactor: It has a direct cycle.
    Pressurised-water reactor: It has a steam generator.
    Gas-cooled reactor: Its gas heats a boiler.
    Sodium-cooled reactor: It has intermediate loops.
  'In a reactor at steady power, the multiplication factor is:':
    equal to 1: Each generation of neutrons replaces itself.
    less than 1: The power would fall.
    greater than 1: The power would rise.
    equal to zero: There would be no chain reaction.
  'Thorium-232 is bred into:':
    uranium-233: It captures a neutron and decays twice.
    plutonium-239: That comes from uranium-238.
    radium-226: That is a decay product of uranium.
    cobalt-60: That comes from cobalt.
  'The reflector round a core serves to:':
    return escaping neutrons: Less fuel is then needed.
    absorb gamma rays: The shield does that.
    carry heat away: The coolant does that.
    hold in fission products: The cladding does that.
  'The biological shield of a power reactor is mainly:':
    concrete: A thick wall stops neutrons and gamma rays.
    aluminium: It is too light.
    glass wool: It only insulates.
    timber: It stops too little.

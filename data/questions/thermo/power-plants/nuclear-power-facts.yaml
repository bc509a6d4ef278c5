title: Nuclear power in brief
exams: [ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  Which naturally occurring isotope is fissile?:
    Uranium-235: A fissile nucleus can be split by slow neutrons. Uranium-235, about 0.7 % of natural uranium, is the only one found in useful amounts.
    Uranium-238: It is only fertile.
    Thorium-232: It is only fertile.
    Lead-208: It is stable.
  'The fission of one uranium nucleus releases about:':
    200 MeV: The fragments are bound more tightly than uranium by about 0.85 MeV per nucleon, and 235 nucleons make that about 200 MeV.
    2 MeV: That is one fission neutron's energy.
    20 keV: That is an X-ray's energy.
    4 eV: That is a chemical reaction's energy.
  'A CANDU reactor is moderated by:':
    heavy water: Heavy water slows neutrons while absorbing very few, so enough survive to sustain fission in natural, unenriched uranium.
    ordinary water: That needs enriched fuel.
    graphite: That is used in gas-cooled reactors.
    liquid sodium: That is a coolant.
  'Control rods are commonly made with:':
    boron or cadmium: Both absorb slow neutrons strongly, so pushing the rods in leaves fewer neutrons to cause fission and the power falls.
    graphite or beryllium: They slow neutrons.
    zirconium or aluminium: They absorb very few.
    lead or bismuth: They absorb very few.
  'A fast breeder reactor has no:':
    moderator: A moderator slows neutrons. Fission by fast neutrons frees more spare ones for breeding fuel, so they must not be slowed.
    coolant: Its core needs intense cooling.
    control rods: It must be controlled.
    shielding: It must be shielded.
  Which reactor sends steam straight from its core to the turbine?:
    Boiling-water reactor: Its cooling water is allowed to boil in the core itself, so it needs no separate steam generator or secondary circuit.
    Pressurised-water reactor: It has a steam generator.
    Gas-cooled reactor: Its gas heats a boiler.
    Sodium-cooled reactor: It has intermediate loops.
  'In a reactor at steady power, the multiplication factor is:':
    equal to 1: The factor is the ratio of neutrons in one generation to those in the last. Steady power needs a constant number, so it is 1.
    less than 1: The power would fall.
    greater than 1: The power would rise.
    equal to zero: There would be no chain reaction.
  'Thorium-232 is bred into:':
    uranium-233: It captures a neutron to become thorium-233. Two beta decays then raise the atomic number from 90 to 92, giving fissile uranium-233.
    plutonium-239: That comes from uranium-238.
    radium-226: That is a decay product of uranium.
    cobalt-60: That comes from cobalt.
  'The reflector round a core serves to:':
    return escaping neutrons: It scatters leaking neutrons back into the core, so a chain reaction can be sustained with less fuel.
    absorb gamma rays: The shield does that.
    carry heat away: The coolant does that.
    hold in fission products: The cladding does that.
  'The biological shield of a power reactor is mainly:':
    concrete: Concrete is cheap enough to be built metres thick. Its mass absorbs gamma rays, and the hydrogen in it slows neutrons.
    aluminium: It is too light.
    glass wool: It only insulates.
    timber: It stops too little.

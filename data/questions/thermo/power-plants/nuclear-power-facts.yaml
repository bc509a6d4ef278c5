title: Nuclear power in brief
exams: [ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  Which naturally occurring isotope is fissile?:
    Uranium-235: A fissile nucleus can be split by slow neutrons. Uranium-235, about 0.7% of natural uranium, is the only one found in useful amounts.
    Uranium-238: It is fertile, not fissile; it must first capture a neutron and change into plutonium-239.
    Thorium-232: It is fertile, not fissile; it must first capture a neutron and change into a fissile isotope.
    Lead-208: It is a stable nucleus that slow neutrons cannot split.
  'The fission of one uranium nucleus releases about:':
    200 MeV: The fragments are bound more tightly than uranium by about 0.85 MeV per nucleon, and 235 nucleons make that about 200 MeV.
    2 MeV: That is one fission neutron's energy.
    20 keV: That is an X-ray's energy.
    4 eV: That is a chemical reaction's energy.
  'A CANDU reactor is moderated by:':
    heavy water: Heavy water slows neutrons while absorbing very few, so enough survive to sustain fission in natural, unenriched uranium.
    ordinary water: Ordinary water absorbs too many neutrons for the natural uranium that a CANDU reactor burns.
    graphite: That is used in gas-cooled reactors.
    liquid sodium: Liquid sodium is the coolant of fast reactors, and hardly slows neutrons.
  'Control rods are commonly made with:':
    boron or cadmium: Both absorb slow neutrons strongly, so pushing the rods in leaves fewer neutrons to cause fission and the power falls.
    graphite or beryllium: These are moderators, which slow neutrons but absorb very few.
    zirconium or aluminium: These absorb very few neutrons, so they are used to clad the fuel.
    lead or bismuth: These heavy metals stop gamma rays but absorb very few neutrons.
  'A fast breeder reactor has no:':
    moderator: A moderator slows neutrons. Fission by fast neutrons frees more spare ones for breeding fuel, so they must not be slowed.
    coolant: Its core needs intense cooling.
    control rods: Like every reactor, it needs control rods to regulate and stop the chain reaction.
    shielding: Its intense radiation makes shielding essential.
  Which reactor sends steam straight from its core to the turbine?:
    Boiling-water reactor: Its cooling water is allowed to boil in the core itself, so it needs no separate steam generator or secondary circuit.
    Pressurised-water reactor: Its core water is kept from boiling, and raises steam in a separate steam generator.
    Gas-cooled reactor: Its core heats a gas, which raises steam in a separate boiler.
    Sodium-cooled reactor: Its core heats liquid sodium, which raises steam through an intermediate loop.
  'In a reactor at steady power, the multiplication factor is:':
    equal to 1: The factor is the ratio of neutrons in one generation to those in the last. Steady power needs a constant number, so it is 1.
    less than 1: The reactor is then subcritical, and its power falls.
    greater than 1: The reactor is then supercritical, and its power rises.
    equal to zero: There would be no chain reaction.
  'Thorium-232 is bred into:':
    uranium-233: It captures a neutron to become thorium-233. Two beta decays then raise the atomic number from 90 to 92, giving fissile uranium-233.
    plutonium-239: That comes from uranium-238.
    radium-226: That is a decay product of uranium.
    cobalt-60: Cobalt-60 forms when cobalt-59 captures a neutron.
  'The reflector round a core serves to:':
    return escaping neutrons: It scatters leaking neutrons back into the core, so a chain reaction can be sustained with less fuel.
    absorb gamma rays: Gamma rays are absorbed by the shield outside the reflector.
    carry heat away: Heat is carried away by the coolant.
    hold in fission products: Fission products are retained by the cladding of the fuel.
  'The biological shield of a power reactor is mainly:':
    concrete: Concrete is cheap enough to be built metres thick. Its mass absorbs gamma rays, and the hydrogen in it slows neutrons.
    aluminium: Its density is too low to absorb gamma rays in a practical thickness.
    glass wool: It is a thermal insulator, with too little mass to stop radiation.
    timber: It is combustible, and too light to absorb gamma rays.

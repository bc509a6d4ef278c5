title: Air-standard cycles in brief
exams: [gate, ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  'In the Otto cycle, heat is supplied at constant:':
    volume: The cycle models a charge that burns so quickly at top dead centre that the piston has no time to move.
    pressure: Heat is supplied at constant pressure in the Diesel cycle.
    temperature: Heat is supplied at constant temperature in the Carnot cycle.
    entropy: The isentropic processes of the cycle are adiabatic; adding heat raises the entropy.
  'At a fixed compression ratio, a later cut-off makes the Diesel cycle''s efficiency:':
    lower: Heat added later in the stroke has less expansion left in which to do work, so more of it leaves with the exhaust.
    higher: The work rises, but the heat rises faster.
    unchanged: 'Unlike the Otto efficiency, the Diesel efficiency depends on the cut-off ratio as well as the compression ratio.'
    equal to Otto's: The Diesel efficiency approaches the Otto value only as the cut-off ratio falls towards 1.
  'Two isotherms and two isochores form the cycle of:':
    Stirling: The Stirling cycle takes in and rejects heat isothermally. Between these steps its gas passes through a regenerator at constant volume.
    Ericsson: It has two isotherms and two isobars.
    Brayton: It has two isentropes and two isobars.
    Atkinson: It has no isotherm.
  'The mean effective pressure is the net work of a cycle divided by the:':
    swept volume: 'It is the constant pressure that would do the net work of the cycle in one stroke, so the work equals it times the swept volume.'
    clearance volume: 'Work is done over the volume through which the piston moves, and it does not sweep the clearance volume.'
    total volume: 'The total volume includes the clearance, through which the piston does not move.'
    piston area: Work over area is not a pressure.
  'The dual cycle is also called the:':
    limited-pressure cycle: Heat is added at constant volume only until a set peak pressure is reached. The rest is added at that pressure.
    constant-volume cycle: The constant-volume cycle is another name for the Otto cycle.
    Joule cycle: The Joule cycle is another name for the Brayton cycle.
    reversed Brayton cycle: That is a refrigeration cycle.
  'An engine''s clearance volume is one eighth of its swept volume. Its compression ratio is:':
    '9': 'The compression ratio is the swept plus clearance volume, divided by the clearance volume: (8 + 1)/1 = 9.'
    '8': That is the swept volume over the clearance volume; the numerator must include the clearance.
    '7': This subtracts the clearance from the swept volume; the total volume is their sum.
    '1.125': That is the total volume over the swept volume; the divisor is the clearance volume.
    level: direct
  'For a given compression ratio, the Otto efficiency is highest with:':
    helium: The efficiency $1 - 1/r^{\gamma - 1}$ rises with $\gamma$, and monatomic helium has 1.67 against 1.4 for air.
    air: 'Air has $\gamma = 1.4$, less than a monatomic gas, so its efficiency is lower.'
    carbon dioxide: 'This polyatomic gas has $\gamma$ of about 1.3, so its efficiency is lower even than that with air.'
    methane: 'This polyatomic gas has $\gamma$ of about 1.3, so its efficiency is lower even than that with air.'
  Which cycle has an expansion ratio greater than its compression ratio?:
    Atkinson: The Atkinson cycle lets the gas expand beyond its starting volume, down to the inlet pressure, to gain work that the Otto cycle loses.
    Otto: 'In the Otto cycle both processes cover the full stroke, so the two ratios are equal.'
    Diesel: 'Isentropic expansion begins only at cut-off, so the expansion ratio is less than the compression ratio.'
    Dual: 'Isentropic expansion begins only at cut-off, so the expansion ratio is less than the compression ratio.'
  'The cold air-standard analysis assumes that:':
    the specific heats are constant: Real specific heats rise with temperature. "Cold" means that they are held at their room-temperature values throughout the cycle.
    the products dissociate: 'Dissociation is allowed for in the fuel–air cycle, not in an air-standard one.'
    heat leaks to the walls: 'Compression and expansion are taken as adiabatic, with no heat lost to the walls.'
    the gas changes in composition: The working fluid is taken as air of fixed composition throughout.
  Which cycle has no compression before heat is added?:
    Lenoir: The Lenoir cycle heats the charge at constant volume straight from the inlet pressure, expands it, and rejects heat at constant pressure.
    Otto: In this cycle the air is compressed isentropically before heat is added.
    Brayton: In the Brayton cycle the air passes through a compressor before heat is added.
    Diesel: In this cycle the air is compressed isentropically before heat is added.

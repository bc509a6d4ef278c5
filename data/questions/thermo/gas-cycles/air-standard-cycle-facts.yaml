title: Air-standard cycles in brief
exams: [gate, ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  'In the Otto cycle, heat is supplied at constant:':
    volume: The cycle models a charge that burns so quickly at top dead centre that the piston has no time to move.
    pressure: That is the Diesel cycle.
    temperature: That is the Carnot cycle.
    entropy: Heat transfer changes the entropy.
  'At a fixed compression ratio, a later cut-off makes the Diesel cycle''s efficiency:':
    lower: Heat added later in the stroke has less expansion left in which to do work, so more of it leaves with the exhaust.
    higher: The work rises, but the heat rises faster.
    unchanged: It depends on the cut-off ratio.
    equal to Otto's: That needs a cut-off ratio of 1.
  'Two isotherms and two isochores form the cycle of:':
    Stirling: The Stirling cycle takes in and rejects heat isothermally. Between these steps its gas passes through a regenerator at constant volume.
    Ericsson: It has two isotherms and two isobars.
    Brayton: It has two isentropes and two isobars.
    Atkinson: It has no isotherm.
  'The mean effective pressure is the net work of a cycle divided by the:':
    swept volume: That pressure would do the same work in one stroke.
    clearance volume: The piston does not sweep it.
    total volume: The clearance must be left out.
    piston area: Work over area is not a pressure.
  'The dual cycle is also called the:':
    limited-pressure cycle: Heat is added at constant volume only until a set peak pressure is reached. The rest is added at that pressure.
    constant-volume cycle: That is the Otto cycle.
    Joule cycle: That is the Brayton cycle.
    reversed Brayton cycle: That is a refrigeration cycle.
  'An engine''s clearance volume is one eighth of its swept volume. Its compression ratio is:':
    '9': 'The compression ratio is the swept plus clearance volume, divided by the clearance volume: (8 + 1)/1 = 9.'
    '8': The clearance must be added.
    '7': The clearance is added, not subtracted.
    '1.125': That is the total over the swept volume.
    level: direct
  'For a given compression ratio, the Otto efficiency is highest with:':
    helium: The efficiency $1 - 1/r^{\gamma - 1}$ rises with $\gamma$, and monatomic helium has 1.67 against 1.4 for air.
    air: Its ratio is only 1.4.
    carbon dioxide: Its ratio is only about 1.3.
    methane: Its ratio is only about 1.3.
  Which cycle has an expansion ratio greater than its compression ratio?:
    Atkinson: The Atkinson cycle lets the gas expand beyond its starting volume, down to the inlet pressure, to gain work that the Otto cycle loses.
    Otto: The two ratios are equal.
    Diesel: Its expansion ratio is the smaller.
    Dual: Its expansion ratio is the smaller.
  'The cold air-standard analysis assumes that:':
    the specific heats are constant: Real specific heats rise with temperature. "Cold" means that they are held at their room-temperature values throughout the cycle.
    the products dissociate: That belongs to the fuel–air cycle.
    heat leaks to the walls: Compression and expansion are adiabatic.
    the gas changes in composition: It is air throughout.
  Which cycle has no compression before heat is added?:
    Lenoir: The Lenoir cycle heats the charge at constant volume straight from the inlet pressure, expands it, and rejects heat at constant pressure.
    Otto: It compresses isentropically first.
    Brayton: It has a compressor.
    Diesel: It compresses isentropically first.

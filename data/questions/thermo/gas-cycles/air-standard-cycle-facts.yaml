title: Air-standard cycles in brief
exams: [gate, ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  'In the Otto cycle, heat is supplied at constant:':
    volume: The charge burns at top dead centre.
    pressure: That is the Diesel cycle.
    temperature: That is the Carnot cycle.
    entropy: Heat transfer changes the entropy.
  'At a fixed compression ratio, a later cut-off makes the Diesel cycle''s efficiency:':
    lower: The last heat is expanded less.
    higher: The work rises, but the heat rises faster.
    unchanged: It depends on the cut-off ratio.
    equal to Otto's: That needs a cut-off ratio of 1.
  'Two isotherms and two isochores form the cycle of:':
    Stirling: It regenerates at constant volume.
    Ericsson: It has two isotherms and two isobars.
    Brayton: It has two isentropes and two isobars.
    Atkinson: It has no isotherm.
  'The mean effective pressure is the net work of a cycle divided by the:':
    swept volume: That pressure would do the same work in one stroke.
    clearance volume: The piston does not sweep it.
    total volume: The clearance must be left out.
    piston area: Work over area is not a pressure.
  'The dual cycle is also called the:':
    limited-pressure cycle: Heating continues at a fixed peak pressure.
    constant-volume cycle: That is the Otto cycle.
    Joule cycle: That is the Brayton cycle.
    reversed Brayton cycle: That is a refrigeration cycle.
  'An engine''s clearance volume is one eighth of its swept volume. Its compression ratio is:':
    '9': It is the total volume over the clearance.
    '8': The clearance must be added.
    '7': The clearance is added, not subtracted.
    '1.125': That is the total over the swept volume.
    level: direct
  'For a given compression ratio, the Otto efficiency is highest with:':
    helium: It has the highest ratio of specific heats.
    air: Its ratio is only 1.4.
    carbon dioxide: Its ratio is only about 1.3.
    methane: Its ratio is only about 1.3.
  Which cycle has an expansion ratio greater than its compression ratio?:
    Atkinson: It expands down to the inlet pressure.
    Otto: The two ratios are equal.
    Diesel: Its expansion ratio is the smaller.
    Dual: Its expansion ratio is the smaller.
  'The cold air-standard analysis assumes that:':
    the specific heats are constant: They keep their room-temperature values.
    the products dissociate: That belongs to the fuel–air cycle.
    heat leaks to the walls: Compression and expansion are adiabatic.
    the gas changes in composition: It is air throughout.
  Which cycle has no compression before heat is added?:
    Lenoir: It heats the charge from the inlet pressure.
    Otto: It compresses isentropically first.
    Brayton: It has a compressor.
    Diesel: It compresses isentropically first.

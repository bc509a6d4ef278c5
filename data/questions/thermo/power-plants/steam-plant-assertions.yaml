title: Assertions and reasons on steam plant
exams: [ese, rpsc]
difficulty: easy
level: direct
assertions:
  - assertion: Regenerative feed heating raises the efficiency of a steam cycle.
    reason: It raises the mean temperature at which heat is supplied.
    answer: explains
    why: The coldest part of the heating no longer uses fuel.
  - assertion: A condenser raises the work of a steam turbine.
    reason: A surface condenser keeps the condensate apart from the cooling water.
    answer: both-true
    why: The gain comes from the low back pressure.
  - assertion: A supercritical boiler needs no drum to separate steam from water.
    reason: The latent heat of water is greatest above the critical pressure.
    answer: reason-false
    why: There is no boiling, and no latent heat, above it.
  - assertion: A chimney's natural draught is greater on a hot day, for the same gas temperature.
    reason: The draught arises from the difference in density of the air and the flue gas.
    answer: assertion-false
    why: Hot air is lighter, so the difference is smaller.
  - assertion: Flue gas is not cooled below its acid dew point in an air preheater.
    reason: Condensed acid corrodes the heating surface.
    answer: explains
    why: Sulphur in the fuel forms sulphuric acid.
  - assertion: Bleeding steam raises the work per kilogram of boiler steam.
    reason: Bled steam does not expand to the condenser pressure.
    answer: assertion-false
    why: The work per kilogram falls, though the efficiency rises.

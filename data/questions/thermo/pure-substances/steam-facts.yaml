title: Properties of steam in brief
exams: [gate, ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  'As the pressure rises, the latent heat of vaporisation of water:':
    decreases: The two phases become more alike.
    increases: It is the liquid's enthalpy that rises.
    stays constant: It varies with pressure.
    changes its sign: Boiling always absorbs heat.
  'The critical pressure of water is about:':
    221 bar: It is 22.06 MPa.
    101 bar: Water still boils there, at 312 °C.
    374 bar: 374 is the critical temperature in °C.
    165 bar: Water still boils there, at 350 °C.
  'The Mollier chart for steam plots:':
    enthalpy against entropy: Isentropic drops are read off vertically.
    pressure against volume: That is the indicator diagram.
    temperature against entropy: That shows heat as an area.
    pressure against enthalpy: That is the refrigeration chart.
  'A sample holds 9 kg of dry steam and 1 kg of water. Its dryness fraction is:':
    '0.90': It is the vapour over the total mass.
    '0.10': That is the wetness.
    '0.11': That is the water over the vapour.
    '9.00': That is the vapour over the water.
    level: direct
  'The direct change from solid to vapour is called:':
    sublimation: It occurs below the triple-point pressure.
    fusion: That is from solid to liquid.
    evaporation: That is from liquid to vapour.
    condensation: That starts from vapour.
  'The triple point of water is at:':
    273.16 K: It is 0.01 °C.
    373.15 K: That is the normal boiling point.
    277.15 K: Water is densest there.
    647.10 K: That is the critical point.
  'The degree of superheat is the excess of the steam''s temperature over the:':
    saturation temperature: It is measured at the same pressure.
    critical temperature: Steam can be superheated far below it.
    feed-water temperature: That is not a property of the steam.
    ambient temperature: That is not a property of the steam.
  'A throttling calorimeter alone can find the dryness only of steam that is:':
    nearly dry: It must become superheated on throttling.
    very wet: It would still be wet after throttling.
    mostly water: It would still be wet after throttling.
    subcooled: That is liquid, with no dryness fraction.
  Which pair fails to fix the state of wet steam?:
    Pressure and temperature: They depend on each other in the wet region.
    Pressure and enthalpy: The enthalpy gives the dryness.
    Temperature and entropy: The entropy gives the dryness.
    Pressure and specific volume: The volume gives the dryness.
  'Equal volumes of ideal gases at one pressure and temperature hold equal numbers of molecules. This is the law of:':
    Avogadro: The molar volume is the same for all.
    Dalton: His law adds partial pressures.
    Boyle: His law relates pressure and volume.
    Charles: His law relates volume and temperature.

title: Properties of steam in brief
exams: [gate, ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  'As the pressure rises, the latent heat of vaporisation of water:':
    decreases: At higher pressure the vapour is denser and more like the liquid, so the change takes less energy, and none at the critical point.
    increases: It is the enthalpy of the saturated liquid that rises with pressure; the latent heat falls.
    stays constant: It falls from 2257 kJ/kg at atmospheric pressure to zero at the critical point.
    changes its sign: Boiling always absorbs heat.
  'The critical pressure of water is about:':
    221 bar: At about 221 bar and 374 °C, saturated water and steam become identical. Above this pressure there is no distinct boiling.
    101 bar: Water still boils there, at 312 °C.
    374 bar: 374 is the critical temperature in °C.
    165 bar: Water still boils there, at 350 °C.
  'The Mollier chart for steam plots:':
    enthalpy against entropy: With these axes an ideal expansion is a vertical line, and its length gives the turbine's work per kilogram directly.
    pressure against volume: That is the indicator diagram.
    temperature against entropy: That shows heat as an area.
    pressure against enthalpy: That is the refrigeration chart.
  'A sample holds 9 kg of dry steam and 1 kg of water. Its dryness fraction is:':
    '0.90': 'The dryness fraction is the mass of vapour divided by the whole mass: 9/(9 + 1) = 0.90.'
    '0.10': This is the wetness fraction, the mass of water divided by the total mass.
    '0.11': This divides the mass of water by that of vapour, instead of vapour by the total.
    '0.89': This is $(9 - 1)/9$, which takes 9 kg as the total mass instead of the mass of vapour.
    level: direct
  'The direct change from solid to vapour is called:':
    sublimation: Below the triple-point pressure no liquid can exist, so a heated solid sublimes straight into vapour, as dry ice does.
    fusion: That is from solid to liquid.
    evaporation: That is from liquid to vapour.
    condensation: That starts from vapour.
  'The triple point of water is at:':
    273.16 K: Ice, water and vapour coexist in equilibrium at just one state, 0.01 °C and 611 Pa. Adding 273.15 gives 273.16 K.
    373.15 K: That is the normal boiling point.
    277.15 K: Water is densest there.
    647.10 K: That is the critical point.
  'The degree of superheat is the excess of the steam''s temperature over the:':
    saturation temperature: Steam is superheated when it is hotter than the boiling point at its own pressure, so the excess is counted from that point.
    critical temperature: Steam can be superheated far below it.
    feed-water temperature: That is not a property of the steam.
    ambient temperature: That is not a property of the steam.
  'A throttling calorimeter alone can find the dryness only of steam that is:':
    nearly dry: Throttling must leave the steam superheated, so that pressure and temperature fix its enthalpy. Very wet steam has too little enthalpy for that.
    very wet: It would still be wet after throttling.
    mostly water: It would still be wet after throttling.
    subcooled: That is liquid, with no dryness fraction.
  Which pair fails to fix the state of wet steam?:
    Pressure and temperature: Wet steam at a given pressure has the same temperature whatever its dryness, so the pair gives only one piece of information.
    Pressure and enthalpy: The dryness fraction follows from $h = h_f + xh_{fg}$, so the state is fixed.
    Temperature and entropy: The dryness fraction follows from $s = s_f + xs_{fg}$, so the state is fixed.
    Pressure and specific volume: The dryness fraction follows from $v = v_f + xv_{fg}$, so the state is fixed.
  'Equal volumes of ideal gases at one pressure and temperature hold equal numbers of molecules. This is the law of:':
    Avogadro: 'Avogadro''s law follows from $n = pV/(RT)$: the number of moles depends on pressure, volume and temperature, not on the kind of gas.'
    Dalton: His law adds partial pressures.
    Boyle: His law relates pressure and volume.
    Charles: His law relates volume and temperature.

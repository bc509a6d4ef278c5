title: The Rankine cycle in brief
exams: [gate, ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  'In the ideal Rankine cycle, heat is supplied at constant:':
    pressure: The boiler is a steady-flow heater.
    volume: The water expands greatly.
    temperature: That holds only while it boils.
    entropy: Heating raises the entropy.
  'Reheating steam between turbine stages makes the exhaust:':
    drier: The expansion ends at a higher entropy.
    wetter: It moves away from the wet region.
    colder than the condenser: The condenser fixes its least temperature.
    lower in entropy: Reheat raises the entropy.
  'Taking steam from a turbine to heat the feed water is called:':
    bleeding: It makes the cycle regenerative.
    governing: That controls the speed.
    compounding: That divides the expansion.
    priming: That is water carried from a boiler.
  'The specific steam consumption of a cycle with a net work of 900 kJ/kg is:':
    4 kg/kWh: It is 3600 over the net work.
    0.25 kg/kWh: The ratio is inverted.
    9 kg/kWh: That is for 400 kJ/kg.
    15 kg/kWh: That is for 240 kJ/kg.
    level: direct
  'The lowest practicable condenser pressure is set by the:':
    cooling water's temperature: The steam must be warmer than the water.
    boiler's pressure: It does not affect condensation.
    fuel's calorific value: It affects only the fuel rate.
    generator's speed: It is set by the grid.
  'A Carnot cycle on wet steam is impracticable chiefly because it must:':
    compress a wet mixture: That needs a large, troublesome compressor.
    boil water at constant pressure: Every boiler does so.
    reject heat to a condenser: Every steam plant does so.
    expand steam in a turbine: Every steam plant does so.
  'The classical binary vapour cycle pairs steam with:':
    mercury: It boils at high temperature under modest pressure.
    helium: It does not condense.
    nitrogen: It does not condense.
    hydrogen: It does not condense.
  'A cogeneration plant supplies:':
    power and process heat: The exhaust steam is put to use.
    power from two fuels: That is co-firing.
    power at two voltages: That is a matter of transformers.
    power at peak hours only: That is a peaking plant.
  'The dryness at a steam turbine''s exhaust is usually kept above:':
    '0.88': Wetter steam erodes the last blades.
    '0.28': That would destroy the blades.
    '0.48': That is far too wet.
    '0.68': That is still far too wet.
  'The feed pump''s work is small because water has a:':
    small specific volume: The work is $v\,\Delta p$.
    large specific heat: It does not enter the work.
    large latent heat: Nothing boils in the pump.
    small viscosity: The ideal work does not depend on it.

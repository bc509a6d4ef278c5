title: The Rankine cycle in brief
exams: [gate, ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  'In the ideal Rankine cycle, heat is supplied at constant:':
    pressure: Water flows steadily through the boiler and friction is neglected, so it warms, boils and superheats with no drop in pressure.
    volume: The water expands greatly as it boils, so its volume is not constant.
    temperature: That holds only while it boils.
    entropy: Heating raises the entropy.
  'Reheating steam between turbine stages makes the exhaust:':
    drier: Reheating raises the entropy, so the final expansion meets the condenser pressure nearer the dry saturated line, with less moisture.
    wetter: Reheating moves the end of the expansion towards the saturated-vapour line, not away from it.
    colder than the condenser: The condenser fixes its minimum temperature.
    lower in entropy: Reheat raises the entropy.
  'Taking steam from a turbine to heat the feed water is called:':
    bleeding: Steam that has already done some work is bled off, so its latent heat warms the feed water instead of being lost in the condenser.
    governing: That controls the speed.
    compounding: That divides the expansion.
    priming: That is water carried from a boiler.
  'The specific steam consumption of a cycle with a net work of 900 kJ/kg is:':
    4 kg/kWh: One kilowatt-hour is 3600 kJ and each kilogram gives 900 kJ, so 3600/900 = 4 kg of steam is needed.
    0.25 kg/kWh: The ratio is inverted.
    9 kg/kWh: This would need a net work of 3600/9 = 400 kJ/kg.
    15 kg/kWh: This divides 900 by 60; the consumption is 3600 kJ divided by the work per kilogram.
    level: direct
  'The lowest practicable condenser pressure is set by the:':
    cooling water's temperature: Steam must stay warmer than the cooling water to give it heat, and that condensing temperature fixes the saturation pressure.
    boiler's pressure: It does not affect condensation.
    fuel's calorific value: It affects only the fuel rate.
    generator's speed: It is set by the grid.
  'A Carnot cycle on wet steam is impracticable chiefly because it must:':
    compress a wet mixture: Condensation would have to stop part-way, and the bulky mixture would need a large compressor that takes much work and is damaged by droplets.
    boil water at constant pressure: Every boiler does so.
    reject heat to a condenser: Every steam plant does so.
    expand steam in a turbine: Every steam plant does so.
  'The classical binary vapour cycle pairs steam with:':
    mercury: Mercury boils at a high temperature under modest pressure, so heat is taken in hotter. As it condenses, it boils water for the steam cycle.
    helium: Helium stays a gas at these temperatures, so it cannot boil and condense in a vapour cycle.
    nitrogen: Nitrogen is far above its critical temperature, so it cannot condense to raise steam.
    hydrogen: Hydrogen condenses only at cryogenic temperatures, so it cannot serve in a topping vapour cycle.
  'A cogeneration plant supplies:':
    power and process heat: Heat that a power station would reject is used for heating or a process instead, so much more of the fuel's energy is useful.
    power from two fuels: That is co-firing.
    power at two voltages: That is a matter of transformers.
    power at peak hours only: That is a peaking plant.
  'The dryness at a steam turbine''s exhaust is usually kept above:':
    '0.88': Water droplets strike the fast last-stage blades, eroding and braking them, so the moisture is limited to about 12%.
    '0.28': This would allow 72% moisture, whereas about 12% already erodes the blades.
    '0.48': This would allow 52% moisture, whereas about 12% already erodes the blades.
    '0.68': This would allow 32% moisture, whereas about 12% already erodes the blades.
  'The feed pump''s work is small because water has a:':
    small specific volume: Pump work per kilogram is $v\,\Delta p$, and water's $v$ is only about 0.001 m³/kg, far less than that of steam.
    large specific heat: The pump work is $v\,\Delta p$, in which the specific heat does not appear.
    large latent heat: Nothing boils in the pump.
    small viscosity: The ideal work does not depend on it.

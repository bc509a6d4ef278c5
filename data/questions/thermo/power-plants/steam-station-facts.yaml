title: Equipment of a steam power station
exams: [ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  'An induced-draught fan is placed:':
    near the foot of the chimney: It sucks flue gas through the boiler and sends it up the chimney, so it must stand at the end of the gas path.
    before the air preheater's air inlet: That is the forced-draught fan.
    inside the steam drum: The drum holds water and steam, whereas this fan handles flue gas.
    after the condenser: The condenser is in the steam and water circuit, whereas this fan handles flue gas.
  'An electrostatic precipitator removes:':
    fly ash: High-voltage wires charge the ash particles in the flue gas, which are then drawn to earthed plates and knocked into hoppers.
    sulphur dioxide: A precipitator collects only particles; this gas is removed in a scrubber.
    carbon dioxide: A precipitator collects only particles, and a gas passes through it.
    nitrogen oxides: A precipitator collects only particles; these gases are reduced over a catalyst.
  'A deaerator protects the boiler from:':
    corrosion: Dissolved oxygen pits steel. Gases hardly dissolve in boiling water, so heating the feed water with steam drives them out.
    soot: Soot forms on the gas side of the tubes, and is removed by soot blowers.
    excess pressure: Excess pressure is relieved by the safety valve.
    flame failure: Flame failure is sensed by a flame detector, which shuts off the fuel.
  'In a jet condenser, the steam and the cooling water:':
    mix directly: Cooling water is sprayed into the steam, with no tube wall between them, so it leaves together with the condensate.
    are separated by tubes: That is a surface condenser.
    are separated by plates: That too is a surface exchanger.
    meet only in the boiler: They mix in the condenser itself, where the water is sprayed into the steam.
  'A wet cooling tower can at best cool water to the air''s:':
    wet-bulb temperature: The tower cools by evaporation. At the wet-bulb temperature the air returns heat as fast as evaporation removes it, so cooling stops.
    dry-bulb temperature: Evaporation can take it lower.
    dew point: The dew point is below the wet-bulb temperature, at which evaporative cooling stops.
    freezing point: The limit depends on the temperature and humidity of the air, not on freezing.
  'Air leaking into a condenser:':
    raises the back pressure: Air does not condense, so its partial pressure adds to that of the steam. It also blankets the tubes and hinders condensation.
    improves the vacuum: Air adds its partial pressure to that of the steam, so the vacuum becomes poorer.
    aids heat transfer: Air conducts poorly and blankets the tubes, so it hinders heat transfer.
    raises the turbine's work: The steam cannot expand as far, so the enthalpy drop and the work fall.
  'Coal is pulverised in order to:':
    increase its surface: Coal burns at its surface. Grinding exposes far more surface to the air, so it burns quickly and completely with little excess air.
    raise its calorific value: Grinding does not change it.
    remove its ash: The mineral matter is ground with the coal and remains in it.
    lower its volatile matter: Grinding changes only the particle size, not the composition.
  'The average load divided by the peak load is the:':
    load factor: The load factor compares the energy supplied with what the peak load would take if it lasted throughout. A steady load gives 1.
    demand factor: That is peak over connected load.
    diversity factor: That is the sum of the peaks over the joint peak.
    capacity factor: That is average load over capacity.
  Which plant is best suited to peak loads?:
    Pumped storage: It pumps water uphill with spare off-peak power, and can generate at full output within minutes as it has no boiler to warm.
    Nuclear: Its high capital cost and slow response suit it to base load.
    Large coal-fired: It takes hours to start.
    Geothermal: Its wells give a steady flow of steam, so it serves base load.
  'A station with a heat rate of 9000 kJ/kWh has an efficiency of:':
    40%: The heat rate is the heat supplied per kilowatt-hour of output. As 1 kWh is 3600 kJ, the efficiency is 3600/9000.
    25%: That needs 14,400 kJ/kWh.
    60%: That is the share rejected.
    90%: That needs 4000 kJ/kWh.
    level: direct

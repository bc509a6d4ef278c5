title: Equipment of a steam power station
exams: [ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  'An induced-draught fan is placed:':
    near the foot of the chimney: It draws gas out of the boiler.
    before the air preheater's air inlet: That is the forced-draught fan.
    inside the steam drum: It handles flue gas.
    after the condenser: It handles flue gas.
  'An electrostatic precipitator removes:':
    fly ash: Charged particles settle on plates.
    sulphur dioxide: That needs a scrubber.
    carbon dioxide: It cannot catch a gas.
    nitrogen oxides: They need a catalyst.
  'A deaerator protects the boiler from:':
    corrosion: It drives out dissolved oxygen.
    soot: That forms on the gas side.
    excess pressure: The safety valve does that.
    flame failure: A flame detector does that.
  'In a jet condenser, the steam and the cooling water:':
    mix directly: The water is sprayed into the steam.
    are parted by tubes: That is a surface condenser.
    are parted by plates: That too is a surface exchanger.
    meet only in the boiler: They meet in the condenser.
  'A wet cooling tower can at best cool water to the air''s:':
    wet-bulb temperature: Evaporation stops there.
    dry-bulb temperature: Evaporation can take it lower.
    dew point: That lies below the limit.
    freezing point: That is unrelated to the limit.
  'Air leaking into a condenser:':
    raises the back pressure: It adds its own partial pressure.
    improves the vacuum: It spoils the vacuum.
    aids heat transfer: It blankets the tubes.
    raises the turbine's work: The expansion is cut short.
  'Coal is pulverised in order to:':
    increase its surface: Fine particles burn quickly.
    raise its calorific value: Grinding does not change it.
    remove its ash: The ash remains.
    lower its volatile matter: The volatiles remain.
  'The average load divided by the peak load is the:':
    load factor: It shows how steady the load is.
    demand factor: That is peak over connected load.
    diversity factor: That is the sum of the peaks over the joint peak.
    capacity factor: That is average load over capacity.
  Which plant is best suited to peak loads?:
    Pumped storage: It starts within minutes.
    Nuclear: It is best run steadily.
    Large coal-fired: It takes hours to start.
    Geothermal: It is best run steadily.
  'A station with a heat rate of 9000 kJ/kWh has an efficiency of:':
    40 %: One kilowatt-hour is 3600 kJ.
    25 %: That needs 14,400 kJ/kWh.
    60 %: That is the share rejected.
    90 %: That needs 4000 kJ/kWh.
    level: direct

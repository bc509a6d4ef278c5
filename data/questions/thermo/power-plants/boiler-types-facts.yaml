title: Kinds of boiler
exams: [ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  Which one of the following is a water-tube boiler?:
    Babcock and Wilcox: Water circulates in its inclined tubes.
    Lancashire: Gas passes through its flues.
    Cochran: Gas passes through its tubes.
    Scotch marine: Gas passes through its tubes.
  How many internal flues has a Cornish boiler?:
    One: It has a single large flue.
    Two: That is the Lancashire boiler.
    Three: The shell holds only one.
    Four: The shell holds only one.
  Which high-pressure boiler needs no steam drum?:
    Benson: The water passes through once.
    La Mont: It circulates water from a drum.
    Loeffler: It has an evaporating drum.
    Stirling: It has several drums.
  'A steam locomotive gets its draught from:':
    a jet of exhaust steam: The blast pipe draws gas up the chimney.
    a tall chimney: Its chimney is very short.
    an electric fan: It carries none.
    the feed pump: That moves only water.
  'Natural circulation in a boiler is driven by:':
    a difference of density: The risers hold lighter, steamy water.
    the feed pump: That only replaces the steam taken.
    the chimney's draught: That moves the gas.
    the turbine's suction: That takes steam from the drum.
  'Scale in a boiler is formed mainly by salts of:':
    calcium and magnesium: They make water hard.
    sodium and potassium: These stay dissolved.
    copper and zinc: Only traces are present.
    lead and tin: Feed water holds almost none.
  'The carrying over of water with the steam is called:':
    priming: A high level or sudden demand causes it.
    blow-down: That is deliberate draining.
    scaling: That is a deposit on the tubes.
    pitting: That is local corrosion.
  'Equivalent evaporation is reckoned from and at:':
    100 °C: Each kilogram then takes 2257 kJ.
    0 °C: That is the datum of steam tables.
    15 °C: That is a standard air temperature.
    374 °C: That is the critical temperature.
  'Limestone is fed to a fluidised-bed boiler to capture:':
    sulphur dioxide: It forms calcium sulphate.
    carbon monoxide: That must be burnt.
    nitrogen: It passes through.
    fly ash: A precipitator catches that.
  'A steam trap serves to:':
    drain condensate: It lets out water but holds back steam.
    store surplus steam: An accumulator does that.
    lower the pressure: A reducing valve does that.
    measure the flow: A meter does that.

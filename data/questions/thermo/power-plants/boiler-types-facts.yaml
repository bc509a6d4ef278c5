title: Kinds of boiler
exams: [ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  Which one of the following is a water-tube boiler?:
    Babcock and Wilcox: Its water flows inside inclined tubes with the hot gases outside. In a fire-tube boiler it is the gases that are inside.
    Lancashire: Gas passes through its flues.
    Cochran: Gas passes through its tubes.
    Scotch marine: Gas passes through its tubes.
  How many internal flues has a Cornish boiler?:
    One: The Cornish boiler has a single furnace flue running through its shell. The similar but larger Lancashire boiler has two.
    Two: That is the Lancashire boiler.
    Three: The shell holds only one.
    Four: The shell holds only one.
  Which high-pressure boiler needs no steam drum?:
    Benson: A drum separates steam from recirculating water. In the Benson boiler all the water becomes steam in one pass, leaving nothing to separate.
    La Mont: It circulates water from a drum.
    Loeffler: It has an evaporating drum.
    Stirling: It has several drums.
  'A steam locomotive gets its draught from:':
    a jet of exhaust steam: Its chimney is too short for natural draught, so exhaust steam is blown up it and drags the flue gases along.
    a tall chimney: Its chimney is very short.
    an electric fan: It carries none.
    the feed pump: That moves only water.
  'Natural circulation in a boiler is driven by:':
    a difference of density: The steam and water in the heated risers are lighter than the water in the downcomers, which sinks and pushes them up.
    the feed pump: That only replaces the steam taken.
    the chimney's draught: That moves the gas.
    the turbine's suction: That takes steam from the drum.
  'Scale in a boiler is formed mainly by salts of:':
    calcium and magnesium: These salts make water hard. They come out of solution as it is heated and evaporated, leaving an insulating crust on the tubes.
    sodium and potassium: These stay dissolved.
    copper and zinc: Only traces are present.
    lead and tin: Feed water holds almost none.
  'The carrying over of water with the steam is called:':
    priming: In priming, a high water level or a sudden demand for steam throws water into the outlet, so the steam leaves wet.
    blow-down: That is deliberate draining.
    scaling: That is a deposit on the tubes.
    pitting: That is local corrosion.
  'Equivalent evaporation is reckoned from and at:':
    100 °C: Boilers are compared by how much water at 100 °C their heat would turn into steam at 100 °C, at 2257 kJ/kg.
    0 °C: That is the datum of steam tables.
    15 °C: That is a standard air temperature.
    374 °C: That is the critical temperature.
  'Limestone is fed to a fluidised-bed boiler to capture:':
    sulphur dioxide: Limestone turns to lime in the hot bed. This binds sulphur dioxide as solid calcium sulphate, which leaves with the ash.
    carbon monoxide: That must be burnt.
    nitrogen: It passes through.
    fly ash: A precipitator catches that.
  'A steam trap serves to:':
    drain condensate: Condensate in a steam line causes water hammer and hinders heating. The trap opens for water but shuts against steam.
    store surplus steam: An accumulator does that.
    lower the pressure: A reducing valve does that.
    measure the flow: A meter does that.

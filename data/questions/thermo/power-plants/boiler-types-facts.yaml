title: Kinds of boiler
exams: [ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  Which one of the following is a water-tube boiler?:
    Babcock and Wilcox: Its water flows inside inclined tubes with the hot gases outside. In a fire-tube boiler it is the gases that are inside.
    Lancashire: It is a fire-tube boiler, with hot gases in two large flues surrounded by water.
    Cochran: It is a vertical fire-tube boiler, with the hot gases inside its tubes.
    Scotch marine: It is a horizontal fire-tube boiler, with the hot gases inside its tubes.
  How many internal flues has a Cornish boiler?:
    One: The Cornish boiler has a single furnace flue running through its shell. The similar but larger Lancashire boiler has two.
    Two: That is the Lancashire boiler.
    Three: The shell holds only one.
    Four: The shell holds only one.
  Which high-pressure boiler needs no steam drum?:
    Benson: A drum separates steam from recirculating water. In the Benson boiler all the water becomes steam in one pass, leaving nothing to separate.
    La Mont: It has a drum, from which a pump circulates water through the evaporator.
    Loeffler: It has a drum, in which superheated steam evaporates the feed water.
    Stirling: It is a natural-circulation boiler with several drums joined by bent tubes.
  'A steam locomotive gets its draught from:':
    a jet of exhaust steam: Its chimney is too short for natural draught, so exhaust steam is blown up it and drags the flue gases along.
    a tall chimney: A locomotive must pass under bridges, so its chimney is too short to give natural draught.
    an electric fan: Fans give the draught of stationary boilers; a locomotive carries none.
    the feed pump: That moves only water.
  'Natural circulation in a boiler is driven by:':
    a difference of density: The steam and water in the heated risers are lighter than the water in the downcomers, which sinks and pushes them up.
    the feed pump: That only replaces the steam taken.
    the chimney's draught: The draught moves the air and the flue gas, not the water in the tubes.
    the turbine's suction: The turbine only receives steam from the drum; it does not move water round the tubes.
  'Scale in a boiler is formed mainly by salts of:':
    calcium and magnesium: These salts make water hard. They come out of solution as it is heated and evaporated, leaving an insulating crust on the tubes.
    sodium and potassium: Their salts are highly soluble, so they stay dissolved and form no scale.
    copper and zinc: Feed water holds only traces of these metals, too little to form scale.
    lead and tin: Feed water holds almost none.
  'The carrying over of water with the steam is called:':
    priming: In priming, a high water level or a sudden demand for steam throws water into the outlet, so the steam leaves wet.
    blow-down: Blow-down is the deliberate draining of water to remove sludge and dissolved solids.
    scaling: Scaling is the deposit of salts on the heating surface.
    pitting: Pitting is local corrosion of the metal by dissolved oxygen.
  'Equivalent evaporation is reckoned from and at:':
    100 °C: Boilers are compared by how much water at 100 °C their heat would turn into steam at 100 °C, at 2257 kJ/kg.
    0 °C: That is the datum of steam tables.
    15 °C: That is a standard air temperature.
    374 °C: That is the critical temperature.
  'Limestone is fed to a fluidised-bed boiler to capture:':
    sulphur dioxide: Limestone turns to lime in the hot bed. This binds sulphur dioxide as solid calcium sulphate, which leaves with the ash.
    carbon monoxide: Lime does not react with it; it is removed by burning with enough air.
    nitrogen: Nitrogen does not react with lime, and leaves with the flue gas.
    fly ash: Fly ash is caught by cyclones and precipitators, not by limestone.
  'A steam trap serves to:':
    drain condensate: Condensate in a steam line causes water hammer and hinders heating. The trap opens for water but shuts against steam.
    store surplus steam: Surplus steam is stored in a steam accumulator.
    lower the pressure: The pressure is lowered by a reducing valve.
    measure the flow: The flow is measured by a steam meter, such as an orifice.

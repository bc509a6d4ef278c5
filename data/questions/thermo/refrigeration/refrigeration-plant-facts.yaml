title: Refrigeration plant in brief
exams: [gate, ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  'One tonne of refrigeration is about:':
    3.5 kW: It is 211 kJ/min.
    1.0 kW: That is under a third of it.
    35 kW: That is ten tonnes.
    210 kW: 210 is its value in kJ/min.
  'The expansion device of a domestic refrigerator is usually a:':
    capillary tube: It is cheap and has no moving part.
    float valve: That suits flooded evaporators.
    small turbine: The work would not repay it.
    hand valve: That needs an attendant.
  'In a vapour-compression plant, the refrigerant is hottest as it leaves the:':
    compressor: It is then a superheated vapour.
    condenser: It has been cooled there.
    evaporator: It is cold there.
    expansion valve: It is coldest there.
  Which property of the refrigerant is the same before and after the expansion valve?:
    Enthalpy: There is no heat or work.
    Entropy: Throttling raises it.
    Temperature: It falls sharply.
    Pressure: The valve lowers it.
  'A thermostatic expansion valve holds constant the:':
    superheat at the evaporator outlet: Its bulb senses the suction line.
    pressure in the evaporator: That is an automatic expansion valve.
    level of liquid in the evaporator: That is a float valve.
    pressure in the condenser: The cooling medium sets that.
  'Aircraft cabins are usually cooled by the:':
    reversed Brayton cycle: Compressed air is at hand and the plant is light.
    absorption cycle: The plant is too heavy.
    steam-jet cycle: There is no steam.
    reversed Stirling cycle: It serves small cryogenic loads.
  'The third fluid in an Electrolux refrigerator is:':
    hydrogen: It lowers the ammonia's partial pressure.
    oxygen: It would corrode the plant.
    methane: It is not used.
    carbon dioxide: It reacts with ammonia.
  'In a lithium bromide absorption plant, the refrigerant is:':
    water: The salt solution absorbs its vapour.
    lithium bromide: That is the absorbent.
    ammonia: That is paired with water.
    R-22: That serves compression plants.
  'Frost on an evaporator:':
    hinders heat transfer: It is an insulating layer.
    improves the COP: The evaporator must run colder.
    raises the suction pressure: It lowers it.
    increases the air flow: It blocks the passages.
  'Subcooling the liquid before it is throttled raises the:':
    refrigerating effect: Less of it flashes to vapour.
    work per kilogram: The compression is unchanged.
    evaporator pressure: That is unchanged.
    amount of flash gas: It reduces it.

title: Refrigeration plant in brief
exams: [gate, ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  'One tonne of refrigeration is about:':
    3.5 kW: It is the rate of cooling that freezes a short ton (907 kg) of water at 0 °C in a day. With a latent heat of 334 kJ/kg, this is 907 × 334 kJ in 86,400 s, or 3.5 kW.
    1.0 kW: The unit is not 1 kJ/s; it is 210 kJ/min, which is 3.5 kJ/s.
    35 kW: This is ten tonnes; one tonne is 210 kJ/min, and 210/60 = 3.5 kW.
    210 kW: 210 is its value in kJ/min.
  'The expansion device of a domestic refrigerator is usually a:':
    capillary tube: A long, narrow tube drops the pressure by friction. It is cheap, has no moving part and suits a small, nearly steady load.
    float valve: That suits flooded evaporators.
    small turbine: The work recovered from expanding a liquid is too small to justify a turbine.
    hand valve: That needs an attendant.
  'In a vapour-compression plant, the refrigerant is hottest as it leaves the:':
    compressor: The work of compression heats the vapour above its condensing temperature. It then only cools in the condenser and the valve.
    condenser: The refrigerant rejects heat in the condenser, so it leaves cooler than it came from the compressor.
    evaporator: The refrigerant leaves the evaporator colder than the refrigerated space.
    expansion valve: Throttling brings the refrigerant to the lowest temperature in the cycle.
  Which property of the refrigerant is the same before and after the expansion valve?:
    Enthalpy: The valve does no work, passes almost no heat and changes the kinetic energy little, so the steady-flow energy equation gives $h_1 = h_2$.
    Entropy: Throttling is irreversible, so the entropy increases.
    Temperature: Part of the liquid evaporates, and the temperature falls to the saturation value at the lower pressure.
    Pressure: The valve lowers the pressure from that of the condenser to that of the evaporator.
  'A thermostatic expansion valve holds constant the:':
    superheat at the evaporator outlet: Its bulb senses the vapour leaving the evaporator and admits more refrigerant if the superheat rises. This keeps liquid out of the compressor.
    pressure in the evaporator: That is an automatic expansion valve.
    level of liquid in the evaporator: That is a float valve.
    pressure in the condenser: The cooling medium sets that.
  'Aircraft cabins are usually cooled by the:':
    reversed Brayton cycle: Compressed air is available from the engines and can be supplied directly to the cabin after cooling and expansion, so the plant is very light.
    absorption cycle: The plant is too heavy.
    steam-jet cycle: It needs a supply of steam, which an aircraft does not have.
    reversed Stirling cycle: It serves small cryogenic loads.
  'The third fluid in an Electrolux refrigerator is:':
    hydrogen: Hydrogen lowers the ammonia's partial pressure in the evaporator, so it evaporates cold. The total pressure is uniform, and no pump is needed.
    oxygen: It would corrode the plant.
    methane: The third fluid must be very light, so that it circulates by difference of density; methane is nearly as heavy as ammonia.
    carbon dioxide: It reacts with ammonia.
  'In a lithium bromide absorption plant, the refrigerant is:':
    water: Water boils at about 5 °C under a deep vacuum and gives the cooling. The salt does not evaporate; its solution absorbs the vapour.
    lithium bromide: That is the absorbent.
    ammonia: That is paired with water.
    R-22: That serves compression plants.
  'Frost on an evaporator:':
    hinders heat transfer: Frost traps air and conducts poorly, so it adds a thermal resistance between the cold coil and the air.
    improves the COP: The evaporator must run colder to draw heat through the frost, so the COP falls.
    raises the suction pressure: Less heat reaches the refrigerant, so its evaporating temperature and pressure fall.
    increases the air flow: It blocks the passages.
  'Subcooling the liquid before it is throttled raises the:':
    refrigerating effect: Cooler liquid enters the evaporator with less enthalpy and less flash vapour, so each kilogram can absorb more heat.
    work per kilogram: The compression is unchanged.
    evaporator pressure: This is set by the evaporating temperature, which subcooling does not change.
    amount of flash gas: Colder liquid forms less vapour in the throttle, not more.

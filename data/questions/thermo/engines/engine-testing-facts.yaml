title: Testing and performance of engines
exams: [gate, ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  'The Morse test can be made only on an engine with:':
    several cylinders: One cylinder is cut out while the others keep the engine at the same speed. The drop in brake power is that cylinder's indicated power.
    a single cylinder: It would stop when cut out.
    a supercharger: None is needed.
    air cooling: The cooling does not matter.
  'Brake power is measured with a:':
    dynamometer: A dynamometer loads the output shaft and measures its torque. The brake power is that torque times the angular speed.
    calorimeter: It measures heat.
    planimeter: It measures an area.
    hydrometer: It measures density.
  'An engine has an indicated power of 50 kW and a friction power of 10 kW. Its mechanical efficiency is:':
    80 %: Brake power is indicated less friction power, 50 − 10 = 40 kW. Mechanical efficiency is brake over indicated power, 40/50.
    20 %: That is the share lost.
    83 %: Friction is subtracted, not added.
    75 %: Friction is a share of the indicated power.
    level: direct
  'Specific fuel consumption is expressed in:':
    kg/kWh: It is the fuel used per hour (kg/h) divided by the power (kW), which gives the fuel burnt for each unit of work.
    kg/h: That is the fuel rate.
    kJ/kg: That is a calorific value.
    km/litre: That is a vehicle's economy.
  'The air box with an orifice in an engine test measures the:':
    air consumption: The large box smooths the engine's pulsing suction, so the steady pressure drop across the orifice gives the flow rate of air.
    exhaust smoke: A smoke meter does that.
    fuel's density: A hydrometer does that.
    cylinder pressure: An indicator does that.
  'Relative efficiency compares the actual thermal efficiency with the:':
    air-standard efficiency: It shows how near the ideal cycle the engine comes.
    volumetric efficiency: That measures breathing.
    mechanical efficiency: That measures friction.
    combustion efficiency: That measures unburnt fuel.
  'At high altitude, an unsupercharged engine loses power because the:':
    air is less dense: The cylinders draw the same volume but a smaller mass of air, so there is oxygen to burn less fuel in each cycle.
    fuel is less volatile: It evaporates more readily there.
    friction is greater: Friction hardly changes.
    air holds more oxygen: Each litre holds less.
  'The SAE grade of an engine oil indicates its:':
    viscosity: The grades are bands of viscosity measured at set temperatures. A higher number means a thicker oil, not a better one.
    density: Oils of all grades are similar in it.
    flash point: That is stated separately.
    sulphur content: That is stated separately.
  'The brake thermal efficiency of a typical petrol engine at full load is about:':
    30 %: Most of the heat leaves in the exhaust and coolant.
    5 %: That is far too low.
    60 %: That is near the air-standard value.
    85 %: That is a mechanical efficiency.
  'As an engine''s speed rises, its friction power:':
    rises: Friction power is friction torque times speed, and the torque itself grows as oil is sheared and gas is pumped faster.
    falls: The losses grow with speed.
    stays constant: That is nearly so with load, not with speed.
    tends to zero: That holds as the speed falls.

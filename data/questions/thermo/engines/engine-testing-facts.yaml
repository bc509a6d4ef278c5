title: Testing and performance of engines
exams: [gate, ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  'The Morse test can be made only on an engine with:':
    several cylinders: Each is cut out in turn.
    a single cylinder: It would stop when cut out.
    a supercharger: None is needed.
    air cooling: The cooling does not matter.
  'Brake power is measured with a:':
    dynamometer: It measures the torque on the shaft.
    calorimeter: It measures heat.
    planimeter: It measures an area.
    hydrometer: It measures density.
  'An engine has an indicated power of 50 kW and a friction power of 10 kW. Its mechanical efficiency is:':
    80 %: The brake power is 40 kW.
    20 %: That is the share lost.
    83 %: Friction is subtracted, not added.
    75 %: Friction is a share of the indicated power.
    level: direct
  'Specific fuel consumption is expressed in:':
    kg/kWh: It is fuel per unit of work.
    kg/h: That is the fuel rate.
    kJ/kg: That is a calorific value.
    km/litre: That is a vehicle's economy.
  'The air box with an orifice in an engine test measures the:':
    air consumption: The box damps the pulsations.
    exhaust smoke: A smoke meter does that.
    fuel's density: A hydrometer does that.
    cylinder pressure: An indicator does that.
  'Relative efficiency compares the actual thermal efficiency with the:':
    air-standard efficiency: It shows how near the ideal cycle the engine comes.
    volumetric efficiency: That measures breathing.
    mechanical efficiency: That measures friction.
    combustion efficiency: That measures unburnt fuel.
  'At high altitude, an unsupercharged engine loses power because the:':
    air is less dense: Less fuel can be burnt in each cycle.
    fuel is less volatile: It evaporates more readily there.
    friction is greater: Friction hardly changes.
    air holds more oxygen: Each litre holds less.
  'The SAE grade of an engine oil indicates its:':
    viscosity: A higher number is a thicker oil.
    density: Oils of all grades are similar in it.
    flash point: That is stated separately.
    sulphur content: That is stated separately.
  'The brake thermal efficiency of a typical petrol engine at full load is about:':
    30 %: Most of the heat leaves in the exhaust and coolant.
    5 %: That is far too low.
    60 %: That is near the air-standard value.
    85 %: That is a mechanical efficiency.
  'As an engine''s speed rises, its friction power:':
    rises: Both rubbing and pumping losses grow.
    falls: The losses grow with speed.
    stays constant: That is nearly so with load, not with speed.
    tends to zero: That holds as the speed falls.

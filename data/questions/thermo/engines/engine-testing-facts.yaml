title: Testing and performance of engines
exams: [gate, ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  'The Morse test can be made only on an engine with:':
    several cylinders: One cylinder is cut out while the others keep the engine at the same speed. The drop in brake power is that cylinder's indicated power.
    a single cylinder: 'With its only cylinder cut out, the engine would stop.'
    a supercharger: 'The test needs no supercharger, only other cylinders to keep the engine running.'
    air cooling: The method of cooling does not affect the test.
  'Brake power is measured with a:':
    dynamometer: A dynamometer loads the output shaft and measures its torque. The brake power is that torque times the angular speed.
    calorimeter: 'A calorimeter measures heat, such as that in the exhaust gas.'
    planimeter: 'A planimeter measures the area of an indicator diagram, which gives the indicated power.'
    hydrometer: A hydrometer measures the density of a liquid.
  'An engine has an indicated power of 50 kW and a friction power of 10 kW. Its mechanical efficiency is:':
    80%: Brake power is indicated less friction power, 50 − 10 = 40 kW. Mechanical efficiency is brake over indicated power, 40/50.
    20%: 'That is 10/50, the fraction of the indicated power lost in friction.'
    83%: 'That is 50/(50 + 10); the friction power is subtracted from the indicated power, not added to it.'
    75%: 'That is 1 − 10/40, which divides the friction power by the brake power instead of the indicated power.'
    level: direct
  'Specific fuel consumption is expressed in:':
    kg/kWh: It is the fuel used per hour (kg/h) divided by the power (kW), which gives the fuel burnt for each unit of work.
    kg/h: 'That is the unit of the rate of fuel consumption, before it is divided by the power.'
    kJ/kg: That is the unit of calorific value.
    km/litre: That is the unit of the fuel economy of a vehicle.
  'The air box with an orifice in an engine test measures the:':
    air consumption: The large box smooths the engine's pulsing suction, so the steady pressure drop across the orifice gives the flow rate of air.
    exhaust smoke: Smoke is measured with a smoke meter in the exhaust; the air box is on the intake.
    fuel's density: The density of the fuel is measured with a hydrometer; no fuel passes through the air box.
    cylinder pressure: The cylinder pressure is recorded by an engine indicator.
  'Relative efficiency compares the actual thermal efficiency with the:':
    air-standard efficiency: 'The air-standard efficiency is that of the ideal cycle at the same compression ratio, so the ratio shows how nearly the engine approaches the ideal.'
    volumetric efficiency: Volumetric efficiency compares the air drawn in with the swept volume.
    mechanical efficiency: Mechanical efficiency compares the brake power with the indicated power.
    combustion efficiency: Combustion efficiency is the fraction of the fuel's energy that is released by burning.
  'At high altitude, an unsupercharged engine loses power because the:':
    air is less dense: The cylinders draw the same volume but a smaller mass of air, so there is oxygen to burn less fuel in each cycle.
    fuel is less volatile: It evaporates more readily there.
    friction is greater: Friction hardly changes.
    air holds more oxygen: 'The percentage of oxygen is the same, and each litre of the thinner air holds less of it.'
  'The SAE grade of an engine oil indicates its:':
    viscosity: The grades are bands of viscosity measured at set temperatures. A higher number means a thicker oil, not a better one.
    density: Oils of all grades have nearly the same density.
    flash point: 'This is specified separately, and has no bearing on the SAE grade.'
    sulphur content: 'This is specified separately, and has no bearing on the SAE grade.'
  'The brake thermal efficiency of a typical petrol engine at full load is about:':
    30%: 'Roughly a third of the fuel''s energy leaves in the exhaust and another third in the coolant. After friction, about 30% remains as brake work.'
    5%: 'So low an efficiency occurs only near idling, when friction absorbs nearly all the work.'
    60%: 'That is near the air-standard efficiency, which ignores heat loss, friction and the real properties of the gas.'
    85%: 'That is a typical mechanical efficiency, the ratio of brake to indicated power.'
  'As an engine''s speed rises, its friction power:':
    rises: Friction power is friction torque times speed, and the torque itself grows as oil is sheared and gas is pumped faster.
    falls: 'Both the friction torque and the number of revolutions per second grow with speed, so the power cannot fall.'
    stays constant: 'Friction power is nearly constant as the load changes at one speed, but not as the speed changes.'
    tends to zero: 'Friction power tends to zero as the speed falls, not as it rises.'

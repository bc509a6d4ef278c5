title: Combustion and fuel supply in engines
exams: [ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  'The chemically correct air–fuel ratio for petrol, by mass, is about:':
    15 to 1: It is 14.7 for a typical petrol.
    8 to 1: That is very rich.
    22 to 1: That is very lean.
    30 to 1: That would misfire.
  'Knock in a petrol engine is caused by:':
    self-ignition of the end gas: It explodes before the flame reaches it.
    too low a compression ratio: That makes knock less likely.
    a late spark: That makes knock less likely.
    too cold a charge: That makes knock less likely.
  'The choke of a carburettor is used for:':
    cold starting: It enriches the mixture.
    steady cruising: That needs a lean mixture.
    high altitude: The mixture is already too rich there.
    engine braking: That needs no extra fuel.
  'The ignition quality of a diesel fuel is given by its:':
    cetane number: A high one means a short delay.
    octane number: That rates petrols against knock.
    flash point: That concerns safe storage.
    pour point: That concerns flow in the cold.
  'Exhaust gas is recirculated chiefly to reduce:':
    nitrogen oxides: It lowers the flame temperature.
    carbon monoxide: That needs more oxygen.
    soot: Recirculation tends to raise it.
    sulphur dioxide: That depends on the fuel.
  'The power of a diesel engine is controlled by varying the:':
    fuel injected: The air is not throttled.
    spark timing: It has no spark.
    throttle opening: That is the petrol engine's way.
    compression ratio: It is fixed.
  'Ignition by a hot spot before the spark is called:':
    pre-ignition: Glowing deposits can cause it.
    after-burning: That is late combustion.
    ignition delay: That is the wait before burning.
    dissociation: That is the break-up of hot products.
  'Black smoke from a diesel engine shows:':
    too much fuel for the air: Rich pockets form soot.
    burning lubricating oil: That gives blue smoke.
    coolant in the cylinder: That gives white smoke.
    too much excess air: That gives a clear exhaust.
  'The coil of a battery ignition system serves to:':
    step up the voltage: The plug needs many kilovolts.
    charge the battery: The alternator does that.
    choose the cylinder: The distributor does that.
    advance the spark: The advance mechanism does that.
  'The catalyst of a three-way converter is poisoned by:':
    lead: It coats the active metals.
    nitrogen: It passes through unchanged.
    water vapour: It is a normal product.
    carbon dioxide: It is a normal product.

title: Combustion and fuel supply in engines
exams: [ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  'The chemically correct air–fuel ratio for petrol, by mass, is about:':
    15 to 1: Burning 1 kg of petrol completely takes about 3.4 kg of oxygen. Air is 23 % oxygen by mass, so nearly 15 kg is needed.
    8 to 1: That is very rich.
    22 to 1: That is very lean.
    30 to 1: That would misfire.
  'Knock in a petrol engine is caused by:':
    self-ignition of the end gas: The advancing flame compresses and heats the unburnt charge. If that ignites by itself first, pressure waves make the cylinder ring.
    too low a compression ratio: That makes knock less likely.
    a late spark: That makes knock less likely.
    too cold a charge: That makes knock less likely.
  'The choke of a carburettor is used for:':
    cold starting: Little petrol evaporates in a cold engine. The choke restricts the air and draws extra fuel, so enough vapour forms to ignite.
    steady cruising: That needs a lean mixture.
    high altitude: The mixture is already too rich there.
    engine braking: That needs no extra fuel.
  'The ignition quality of a diesel fuel is given by its:':
    cetane number: Diesel fuel must ignite by itself soon after injection. A higher cetane number means a shorter delay and smoother burning.
    octane number: That rates petrols against knock.
    flash point: That concerns safe storage.
    pour point: That concerns flow in the cold.
  'Exhaust gas is recirculated chiefly to reduce:':
    nitrogen oxides: Nitrogen oxides form rapidly only at high temperature. Inert exhaust gas absorbs heat and so lowers the peak flame temperature.
    carbon monoxide: That needs more oxygen.
    soot: Recirculation tends to raise it.
    sulphur dioxide: That depends on the fuel.
  'The power of a diesel engine is controlled by varying the:':
    fuel injected: The air is not throttled, so each cycle takes in about the same amount. The quantity of fuel then sets the heat released.
    spark timing: It has no spark.
    throttle opening: That is the petrol engine's way.
    compression ratio: It is fixed.
  'Ignition by a hot spot before the spark is called:':
    pre-ignition: A glowing deposit or overheated plug lights the charge before the spark is due, so the pressure rises early and opposes the piston.
    after-burning: That is late combustion.
    ignition delay: That is the wait before burning.
    dissociation: That is the break-up of hot products.
  'Black smoke from a diesel engine shows:':
    too much fuel for the air: Fuel that finds too little oxygen breaks down into carbon particles instead of burning, and this soot blackens the exhaust.
    burning lubricating oil: That gives blue smoke.
    coolant in the cylinder: That gives white smoke.
    too much excess air: That gives a clear exhaust.
  'The coil of a battery ignition system serves to:':
    step up the voltage: Breaking the primary current collapses the magnetic field, which induces in the many secondary turns the kilovolts needed to jump the plug's gap.
    charge the battery: The alternator does that.
    choose the cylinder: The distributor does that.
    advance the spark: The advance mechanism does that.
  'The catalyst of a three-way converter is poisoned by:':
    lead: Lead from the fuel coats the platinum and rhodium, so the exhaust gases can no longer reach the surfaces on which they react.
    nitrogen: It passes through unchanged.
    water vapour: It is a normal product.
    carbon dioxide: It is a normal product.

title: Combustion and fuel supply in engines
exams: [ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  'The chemically correct air–fuel ratio for petrol, by mass, is about:':
    15 to 1: Burning 1 kg of petrol completely takes about 3.4 kg of oxygen. Air is 23% oxygen by mass, so nearly 15 kg is needed.
    8 to 1: 'That is a very rich mixture, with only about half the air needed to burn the fuel.'
    22 to 1: 'That is a very lean mixture, with about 50% excess air.'
    30 to 1: 'That is twice the air needed, and too lean for a spark to ignite.'
  'Knock in a petrol engine is caused by:':
    self-ignition of the end gas: The advancing flame compresses and heats the unburnt charge. If that ignites by itself first, pressure waves make the cylinder ring.
    too low a compression ratio: 'A low compression ratio keeps the end gas cooler, so knock is less likely.'
    a late spark: 'Retarding the spark lowers the peak pressure, so knock is less likely.'
    too cold a charge: 'A cold charge keeps the end gas below its self-ignition temperature, so knock is less likely.'
  'The choke of a carburettor is used for:':
    cold starting: Little petrol evaporates in a cold engine. The choke restricts the air and draws extra fuel, so enough vapour forms to ignite.
    steady cruising: 'Cruising needs a lean mixture, whereas the choke makes it very rich.'
    high altitude: 'Thin air already makes the mixture too rich, and the choke would enrich it further.'
    engine braking: 'The engine gives no power in braking, so no extra fuel is needed.'
  'The ignition quality of a diesel fuel is given by its:':
    cetane number: Diesel fuel must ignite by itself soon after injection. A higher cetane number means a shorter delay and smoother burning.
    octane number: The octane number rates the resistance of a petrol to knock.
    flash point: 'The flash point indicates the fire hazard in storage, not the ease of self-ignition.'
    pour point: The pour point is the lowest temperature at which the fuel flows.
  'Exhaust gas is recirculated chiefly to reduce:':
    nitrogen oxides: Nitrogen oxides form rapidly only at high temperature. Inert exhaust gas absorbs heat and so lowers the peak flame temperature.
    carbon monoxide: 'Carbon monoxide is reduced by more oxygen, whereas recirculation displaces oxygen.'
    soot: 'Recirculation lowers the oxygen concentration, and so tends to increase soot.'
    sulphur dioxide: Sulphur dioxide depends only on the sulphur in the fuel.
  'The power of a diesel engine is controlled by varying the:':
    fuel injected: The air is not throttled, so each cycle takes in about the same amount. The quantity of fuel then sets the heat released.
    spark timing: 'A diesel engine ignites its fuel by compression, and has no spark.'
    throttle opening: Throttling is used in a petrol engine; the air of a diesel engine is not throttled.
    compression ratio: The compression ratio is fixed by the geometry of the engine.
  'Ignition by a hot spot before the spark is called:':
    pre-ignition: A glowing deposit or overheated plug lights the charge before the spark is due, so the pressure rises early and opposes the piston.
    after-burning: After-burning is combustion that continues into the expansion stroke.
    ignition delay: Ignition delay is the interval between the spark or injection and the start of burning.
    dissociation: That is the break-up of hot products.
  'Black smoke from a diesel engine shows:':
    too much fuel for the air: Fuel that finds too little oxygen breaks down into carbon particles instead of burning, and this soot blackens the exhaust.
    burning lubricating oil: That gives blue smoke.
    coolant in the cylinder: That gives white smoke.
    too much excess air: That gives a clear exhaust.
  'The coil of a battery ignition system serves to:':
    step up the voltage: Breaking the primary current collapses the magnetic field, which induces in the many secondary turns the kilovolts needed to jump the plug's gap.
    charge the battery: The battery is charged by the alternator; the coil draws current from it.
    choose the cylinder: It is the distributor that directs the high voltage to each cylinder in turn.
    advance the spark: The timing is changed by the centrifugal and vacuum advance mechanisms.
  'The catalyst of a three-way converter is poisoned by:':
    lead: Lead from the fuel coats the platinum and rhodium, so the exhaust gases can no longer reach the surfaces on which they react.
    nitrogen: It passes through unchanged.
    water vapour: 'It is a normal product of combustion, and does not coat the catalyst.'
    carbon dioxide: 'It is a normal product of combustion, and does not coat the catalyst.'

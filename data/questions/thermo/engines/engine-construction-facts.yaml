title: Parts and working of engines
exams: [ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  'In a four-stroke engine, the camshaft turns at:':
    half the crankshaft's speed: Each valve opens once in two revolutions.
    the crankshaft's speed: That would open the valves twice a cycle.
    twice the crankshaft's speed: The ratio is the other way round.
    a quarter of the crankshaft's speed: That would miss every other cycle.
  'The gudgeon pin joins the connecting rod to the:':
    piston: It passes through the small end.
    crankshaft: The crank pin does that.
    camshaft: Gears or a chain drive it.
    flywheel: It is bolted to the crankshaft.
  'During its suction stroke, a diesel engine draws in:':
    air alone: The fuel is injected later.
    fuel alone: The fuel is injected under pressure.
    air and fuel: That is a carburetted engine.
    air and oil mist: Oil is not part of the charge.
  'The compression ratio of a diesel engine is usually:':
    14 to 22: The air must become hot enough to light the fuel.
    6 to 10: That suits a petrol engine.
    2 to 5: The air would stay too cool.
    35 to 50: The peak pressure would be excessive.
  'A common firing order for a four-cylinder in-line engine is:':
    1-3-4-2: It suits the flat crankshaft and fires evenly.
    1-2-3-4: Pistons 2 and 3 move together, so cannot fire in succession.
    1-4-2-3: Pistons 1 and 4 move together, so cannot fire in succession.
    1-4-3-2: Pistons 1 and 4 move together, so cannot fire in succession.
  'Driving out burnt gas with fresh charge is called:':
    scavenging: It is vital in a two-stroke engine.
    supercharging: That raises the density of the charge.
    detonation: That is abnormal combustion.
    carburetion: That prepares the mixture.
  'The thermostat in an engine''s cooling system:':
    speeds up warming: It bypasses the radiator while the coolant is cold.
    raises the boiling point: The pressure cap does that.
    circulates the coolant: The pump does that.
    prevents freezing: Antifreeze does that.
  'The lowest ring on a piston usually serves to:':
    scrape off oil: It returns oil from the wall to the sump.
    seal the peak pressure: The top ring does that.
    hold the gudgeon pin: Circlips do that.
    balance the piston: Rings are not balance weights.
  'A turbocharger is driven by the:':
    exhaust gas: Its turbine uses energy that would be lost.
    crankshaft: That is a mechanical supercharger.
    camshaft: It drives the valves.
    cooling fan: It only moves air over the radiator.
  'Pistons are often made of aluminium alloy because it is:':
    light and conducts well: Inertia forces and crown temperatures stay low.
    harder than cast iron: It is softer.
    low in thermal expansion: It expands more than iron.
    stronger than steel when hot: It weakens when hot.

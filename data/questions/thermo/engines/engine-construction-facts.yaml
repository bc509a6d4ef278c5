title: Parts and working of engines
exams: [ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  'In a four-stroke engine, the camshaft rotates at:':
    half the crankshaft's speed: Each valve must open once in a cycle, and a cycle of four strokes takes two turns of the crankshaft.
    the crankshaft's speed: That would open the valves twice a cycle.
    twice the crankshaft's speed: This inverts the ratio; each valve would then open four times in a cycle.
    a quarter of the crankshaft's speed: That would miss every other cycle.
  'The gudgeon pin joins the connecting rod to the:':
    piston: It passes through the piston's bosses and the small end of the rod, letting the rod swing as the piston slides.
    crankshaft: The big end of the rod is joined to the crankshaft by the crank pin.
    camshaft: 'The camshaft is driven by gears or a chain, and is not joined to the rod.'
    flywheel: 'The flywheel is bolted to the crankshaft, and is not joined to the rod.'
  'During its suction stroke, a diesel engine draws in:':
    air alone: Only air is compressed, until it is hot enough to ignite fuel. Injecting the fuel near top dead centre then times the burning.
    fuel alone: The fuel is injected under pressure.
    air and fuel: A mixture of air and fuel is drawn in by a petrol engine.
    air and oil mist: Oil is not part of the charge.
  'The compression ratio of a diesel engine is usually:':
    14 to 22: The air must become hot enough to light the fuel. Only so high a ratio raises it well above the self-ignition temperature.
    6 to 10: 'That is the range of a petrol engine, whose ratio is limited by knock.'
    2 to 5: The compressed air would be too cool to ignite the fuel.
    35 to 50: The peak pressure would be excessive.
  'A common firing order for a four-cylinder in-line engine is:':
    1-3-4-2: Pistons 1 and 4 move together, opposite to 2 and 3. Firing from each pair in turn gives a power stroke every 180°.
    1-2-3-4: Pistons 2 and 3 move together, so cannot fire in succession.
    1-4-2-3: Pistons 1 and 4 move together, so cannot fire in succession.
    1-4-3-2: Pistons 1 and 4 move together, so cannot fire in succession.
  'Driving out burnt gas with fresh charge is called:':
    scavenging: A two-stroke engine has no exhaust stroke, so the incoming charge must sweep, or scavenge, the burnt gas out of the cylinder.
    supercharging: Supercharging is the supply of charge above atmospheric pressure.
    detonation: Detonation is the auto-ignition of the end gas.
    carburetion: Carburetion is the preparation of the air–fuel mixture.
  'The thermostat in an engine''s cooling system:':
    speeds up the warm-up: It keeps the path to the radiator shut while the coolant is cold, so little heat is lost until the engine is warm.
    raises the boiling point: The boiling point is raised by the pressure cap of the radiator.
    circulates the coolant: The coolant is circulated by the water pump.
    prevents freezing: 'Freezing is prevented by adding antifreeze, such as ethylene glycol.'
  'The lowest ring on a piston usually serves to:':
    scrape off oil: The upper rings seal the gas. The lowest wipes surplus oil back to the sump, so that it is not burnt in the cylinder.
    seal the peak pressure: The gas pressure is sealed by the compression rings at the top.
    hold the gudgeon pin: The gudgeon pin is held in place by circlips.
    balance the piston: Rings are not balance weights.
  'A turbocharger is driven by the:':
    exhaust gas: The exhaust leaves hot and under pressure. It expands through a turbine, which drives the compressor on the same shaft.
    crankshaft: A compressor driven by the crankshaft is a mechanical supercharger.
    camshaft: The camshaft drives the valves; a turbocharger has no mechanical drive from the engine.
    cooling fan: It only moves air over the radiator.
  'Pistons are often made of aluminium alloy because it is:':
    light and conducts well: A piston reverses twice in each turn, so low mass cuts the inertia forces. Good conduction carries heat away from its crown.
    harder than cast iron: 'Aluminium alloy is softer than cast iron, and wears faster.'
    low in thermal expansion: It expands more than iron.
    stronger than steel when hot: 'Aluminium alloy is weaker than steel, and loses strength rapidly when hot.'

title: Gas turbines in brief
exams: [gate, ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  'The ideal cycle of a simple gas turbine is named after:':
    Brayton: It has two isentropes and two isobars.
    Rankine: That is the steam cycle.
    Otto: That is the petrol engine's cycle.
    Stirling: That is an isothermal piston cycle.
  'A gas turbine''s regenerator heats the:':
    air leaving the compressor: The exhaust saves some of the fuel.
    air entering the compressor: That would raise the compressor's work.
    gas between turbine stages: That is a reheater.
    oil for the bearings: The oil needs cooling.
  'Intercooling in a gas turbine reduces the:':
    compressor work: Cooler air has less volume.
    turbine work: The expansion is unchanged.
    heat supplied: The air reaches the burner cooler.
    net work: The net work rises.
  'The turbine inlet temperature is limited chiefly by the:':
    blade material: Hot blades creep and oxidise.
    fuel's calorific value: The flame could be far hotter.
    compressor's speed: It sets the pressure ratio.
    size of the exhaust: It affects the back pressure.
  'The overall air–fuel ratio of a simple gas turbine is typically about:':
    60 to 1: The excess air cools the gas.
    15 to 1: That is stoichiometric, and too hot.
    8 to 1: That is very rich.
    2 to 1: That would not burn.
  'On a hot day, the maximum power of a gas turbine:':
    falls: The air is thinner and harder to compress.
    rises: The mass flow falls.
    stays the same: It depends strongly on the inlet air.
    doubles: Warm air gives no gain.
  'In a combined-cycle plant, the gas turbine''s exhaust is used to:':
    raise steam: A recovery boiler feeds a steam turbine.
    cool the condenser: It is far too hot.
    drive the compressor: The turbine's shaft does that.
    cool the blades: Compressor air does that.
  Which gas suits a closed-cycle gas turbine?:
    Helium: It is inert and transfers heat well.
    Chlorine: It is corrosive and toxic.
    Acetylene: It is unstable when compressed.
    Sulphur dioxide: It is corrosive and toxic.
  'Compared with a steam plant, the back work ratio of a gas turbine is:':
    much higher: Compressing a gas takes about half the turbine's work.
    much lower: Pumping a liquid takes very little.
    about the same: A pump takes only about 1 per cent.
    always zero: The compressor needs work.
  'Large gas turbines mostly use compressors of the:':
    axial type: It handles a large flow efficiently.
    reciprocating type: Its flow is too small.
    Roots type: Its pressure ratio is too low.
    sliding-vane type: Its flow is too small.

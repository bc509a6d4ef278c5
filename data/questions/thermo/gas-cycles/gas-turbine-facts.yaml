title: Gas turbines in brief
exams: [gate, ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  'The ideal cycle of a simple gas turbine is named after:':
    Brayton: The Brayton cycle has isentropic compression and expansion, with heat exchanged at constant pressure, as in a steady-flow combustor.
    Rankine: That is the steam cycle.
    Otto: That is the petrol engine's cycle.
    Stirling: That is an isothermal piston cycle.
  'A gas turbine''s regenerator heats the:':
    air leaving the compressor: The turbine's exhaust is hotter than the compressed air, so it can preheat that air and less fuel is needed in the combustor.
    air entering the compressor: That would raise the compressor's work.
    gas between turbine stages: That is a reheater.
    oil for the bearings: The oil needs cooling.
  'Intercooling in a gas turbine reduces the:':
    compressor work: Compression work is $\int v\,dp$. Cooling between stages shrinks the air, so the next stage needs less work for the same pressure ratio.
    turbine work: The expansion is unchanged.
    heat supplied: The air reaches the burner cooler.
    net work: The net work rises.
  'The turbine inlet temperature is limited chiefly by the:':
    blade material: The blades are highly stressed by rotation and stay in hot gas all the time. Too high a temperature makes them creep and oxidise.
    fuel's calorific value: The flame could be far hotter.
    compressor's speed: It sets the pressure ratio.
    size of the exhaust: It affects the back pressure.
  'The overall air–fuel ratio of a simple gas turbine is typically about:':
    60 to 1: Burning at the chemically correct 15 to 1 would overheat the blades, so about four times that air is used to dilute the gas.
    15 to 1: That is stoichiometric, and too hot.
    8 to 1: That is very rich.
    2 to 1: That would not burn.
  'On a hot day, the maximum power of a gas turbine:':
    falls: Hot air is less dense, so a smaller mass flows through the machine, and each kilogram also takes more work to compress.
    rises: The mass flow falls.
    stays the same: It depends strongly on the inlet air.
    doubles: Warm air gives no gain.
  'In a combined-cycle plant, the gas turbine''s exhaust is used to:':
    raise steam: The exhaust is still at 500 °C or more, hot enough to boil water for a steam turbine without further fuel.
    cool the condenser: It is far too hot.
    drive the compressor: The turbine's shaft does that.
    cool the blades: Compressor air does that.
  Which gas suits a closed-cycle gas turbine?:
    Helium: A closed cycle reuses its gas, so a costly one can be chosen. Helium causes no corrosion, and its high conductivity keeps the exchangers small.
    Chlorine: It is corrosive and toxic.
    Acetylene: It is unstable when compressed.
    Sulphur dioxide: It is corrosive and toxic.
  'Compared with a steam plant, the back work ratio of a gas turbine is:':
    much higher: Compression work is $\int v\,dp$, and a gas has far more volume than water. The compressor takes about half the turbine's work, a feed pump about 1 %.
    much lower: Pumping a liquid takes very little.
    about the same: A pump takes only about 1 per cent.
    always zero: The compressor needs work.
  'Large gas turbines mostly use compressors of the:':
    axial type: Air passes straight through many efficient stages, so an axial compressor handles a large mass flow with a small frontal area.
    reciprocating type: Its flow is too small.
    Roots type: Its pressure ratio is too low.
    sliding-vane type: Its flow is too small.

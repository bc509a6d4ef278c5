title: Gas turbines in brief
exams: [gate, ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  'The ideal cycle of a simple gas turbine is named after:':
    Brayton: The Brayton cycle has isentropic compression and expansion, with heat exchanged at constant pressure, as in a steady-flow combustor.
    Rankine: The Rankine cycle is the ideal cycle of a steam power plant.
    Otto: The Otto cycle is the ideal cycle of a petrol engine.
    Stirling: 'The Stirling cycle, with isothermal compression and expansion, is that of a hot-air piston engine.'
  'A gas turbine''s regenerator heats the:':
    air leaving the compressor: The turbine's exhaust is hotter than the compressed air, so it can preheat that air and less fuel is needed in the combustor.
    air entering the compressor: That would raise the compressor's work.
    gas between turbine stages: 'The gas between turbine stages is heated in a reheater, by burning more fuel.'
    oil for the bearings: 'The bearing oil has to be cooled, not heated.'
  'Intercooling in a gas turbine reduces the:':
    compressor work: Compression work is $\int v\,dp$. Cooling between stages shrinks the air, so the next stage needs less work for the same pressure ratio.
    turbine work: 'The turbine inlet state and pressure ratio are unchanged, so the turbine work is the same.'
    heat supplied: 'The air reaches the combustor cooler, so more heat must be supplied.'
    net work: 'The net work rises, since the compressor takes less of the same turbine work.'
  'The turbine inlet temperature is limited chiefly by the:':
    blade material: The blades are highly stressed by rotation and stay in hot gas all the time. Too high a temperature makes them creep and oxidise.
    fuel's calorific value: The fuel could give a far higher temperature; excess air is used to hold it down.
    compressor's speed: 'The speed of the compressor sets the pressure ratio and flow, not the permissible temperature.'
    size of the exhaust: 'The size of the exhaust affects the back pressure, not the permissible temperature.'
  'The overall air–fuel ratio of a simple gas turbine is typically about:':
    60 to 1: Burning at the chemically correct 15 to 1 would overheat the blades, so about four times that air is used to dilute the gas.
    15 to 1: 'That is the stoichiometric ratio, which would make the gas too hot for the blades.'
    8 to 1: 'That is a rich mixture, with only half the air needed to burn the fuel.'
    2 to 1: Such a mixture is too rich to burn.
  'On a hot day, the maximum power of a gas turbine:':
    falls: Hot air is less dense, so a smaller mass flows through the machine, and each kilogram also takes more work to compress.
    rises: 'Hot air lowers the mass flow rate and raises the compressor work, and both reduce the power.'
    stays the same: 'The power depends strongly on the inlet temperature, through the density of the air and the compressor work.'
    doubles: 'The turbine inlet temperature is fixed by the blades, so warmer intake air adds nothing to the turbine work.'
  'In a combined-cycle plant, the gas turbine''s exhaust is used to:':
    raise steam: The exhaust is still at 500 °C or more, hot enough to boil water for a steam turbine without further fuel.
    cool the condenser: 'The exhaust is far hotter than the condenser, so it cannot cool it.'
    drive the compressor: The compressor is driven by the shaft of the gas turbine.
    cool the blades: The blades are cooled by air bled from the compressor.
  Which gas suits a closed-cycle gas turbine?:
    Helium: A closed cycle reuses its gas, so a costly one can be chosen. Helium causes no corrosion, and its high conductivity keeps the exchangers small.
    Chlorine: It is corrosive and toxic.
    Acetylene: It is unstable when compressed.
    Sulphur dioxide: It is corrosive and toxic.
  'Compared with a steam plant, the back work ratio of a gas turbine is:':
    much higher: Compression work is $\int v\,dp$, and a gas has far more volume than water. The compressor takes about half the turbine's work, a feed pump about 1%.
    much lower: 'It is the steam plant that has the low ratio, since pumping a liquid takes very little work.'
    about the same: 'A feed pump takes about 1% of the turbine work, whereas a compressor takes about half.'
    always zero: 'The compressor is driven by the turbine, so the ratio cannot be zero.'
  'Large gas turbines mostly use compressors of the:':
    axial type: Air passes straight through many efficient stages, so an axial compressor handles a large mass flow with a small frontal area.
    reciprocating type: This positive-displacement machine cannot handle the large flow of air that is needed.
    Roots type: 'A Roots blower gives a pressure ratio of only about 2, and a small flow.'
    sliding-vane type: This positive-displacement machine cannot handle the large flow of air that is needed.

title: Renewable energy in brief
exams: [ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  'The solar constant is about:':
    1.36 kW/m²: It is the sun's output spread over a sphere as large as the earth's orbit, before the atmosphere absorbs or scatters any.
    0.34 kW/m²: This is a quarter of the solar constant, its average over the whole surface of the earth.
    5.67 kW/m²: This confuses it with the Stefan–Boltzmann constant, 5.67 × 10⁻⁸ W/(m²·K⁴).
    13.6 kW/m²: The decimal point is misplaced; the value is about 1360 W/m².
  'Global solar radiation is measured with a:':
    pyranometer: Global radiation is the direct beam plus diffuse light. A pyranometer's sensor faces the whole sky, so it receives both.
    pyrheliometer: It measures only the beam.
    anemometer: It measures wind speed.
    hygrometer: It measures humidity.
  'Most solar cells are made of:':
    silicon: Silicon is an abundant semiconductor whose band gap, about 1.1 eV, lets most of the photons in sunlight free an electron.
    copper: Copper is a conductor with no band gap, so light produces no voltage in it.
    graphite: It has no useful band gap.
    quartz: Quartz is an insulator whose band gap is too wide to absorb sunlight.
  'If the wind speed doubles, the power in the wind is multiplied by:':
    '8': The mass flow grows as $V$ and the energy per kilogram as $V^2$, so the power is $\rho AV^3/2$, and $2^3 = 8$.
    '2': Only the mass flow rate is proportional to $V$; the kinetic energy per kilogram also rises, as $V^2$.
    '4': It is the thrust that varies as $V^2$; the power is the thrust times the speed.
    '16': This takes the power as proportional to $V^4$; it is proportional to $V^3$.
  'The main combustible gas in biogas is:':
    methane: Microbes digesting waste without oxygen give about 60% methane. Most of the rest is carbon dioxide, which does not burn.
    hydrogen: Biogas holds only traces of hydrogen, as the microbes convert it to methane.
    carbon monoxide: That is found in producer gas.
    butane: That is found in LPG.
  'Ocean thermal plants use the difference in:':
    temperature with depth: Tropical surface water is about 20 °C warmer than deep water, so the two can serve as the source and sink of a heat engine.
    level between tides: That is tidal power.
    salinity at a river's mouth: That is osmotic power.
    height along a wave: That is wave power.
  'The product of a hydrogen–oxygen fuel cell is:':
    water: Hydrogen gives up electrons at the anode and oxygen takes them at the cathode. The net reaction is that of burning hydrogen, which forms water.
    carbon dioxide: The fuel has no carbon.
    ammonia: No nitrogen reacts.
    ozone: Oxygen is consumed by combining with hydrogen; it is not converted to ozone.
  'A fixed solar collector in India should face:':
    south: India is north of the equator, so the midday sun is to the south for most or all of the year.
    north: That suits the southern hemisphere.
    east: It would miss the afternoon sun.
    west: It would miss the morning sun.
  'The yaw mechanism of a wind turbine:':
    turns the rotor into the wind: The rotor captures most power when it faces the wind squarely, so the yaw drive swings the nacelle round as the wind shifts.
    twists the blades: That is pitch control.
    steps up the speed: The speed is stepped up by the gearbox between the rotor and the generator.
    stops the rotor: The rotor is stopped by the brake.
  'Biodiesel is made from vegetable oil by:':
    transesterification: An alcohol such as methanol replaces the glycerol in the oil, giving smaller esters that are thin enough for a diesel injector.
    fermentation: That makes ethanol from sugar.
    anaerobic digestion: That makes biogas.
    electrolysis: That makes hydrogen.

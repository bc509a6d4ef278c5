title: Renewable energy in brief
exams: [ssc, rpsc, diploma, ese]
difficulty: easy
level: recall
facts:
  'The solar constant is about:':
    1.36 kW/m²: It is the flux outside the atmosphere.
    0.34 kW/m²: That is the mean over the globe.
    5.67 kW/m²: Those are the digits of Stefan's constant.
    13.6 kW/m²: That is ten times too large.
  'Global solar radiation is measured with a:':
    pyranometer: It sees the whole sky.
    pyrheliometer: It measures only the beam.
    anemometer: It measures wind speed.
    hygrometer: It measures humidity.
  'Most solar cells are made of:':
    silicon: It is an abundant semiconductor.
    copper: It is a conductor.
    graphite: It has no useful band gap.
    quartz: It is an insulator.
  'If the wind speed doubles, the power in the wind is multiplied by:':
    '8': It varies as the cube.
    '2': That is the mass flow.
    '4': That is the thrust.
    '16': That is the fourth power.
  'The main combustible gas in biogas is:':
    methane: It makes up about 60 per cent.
    hydrogen: Only traces are present.
    carbon monoxide: That is found in producer gas.
    butane: That is found in LPG.
  'Ocean thermal plants use the difference in:':
    temperature with depth: Warm surface water is the source.
    level between tides: That is tidal power.
    salinity at a river's mouth: That is osmotic power.
    height along a wave: That is wave power.
  'The product of a hydrogen–oxygen fuel cell is:':
    water: The hydrogen is oxidised.
    carbon dioxide: The fuel has no carbon.
    ammonia: No nitrogen reacts.
    ozone: Oxygen is consumed.
  'A fixed solar collector in India should face:':
    south: The sun is mostly in the southern sky.
    north: That suits the southern hemisphere.
    east: It would miss the afternoon sun.
    west: It would miss the morning sun.
  'The yaw mechanism of a wind turbine:':
    turns the rotor into the wind: It swings the nacelle.
    twists the blades: That is pitch control.
    steps up the speed: The gearbox does that.
    stops the rotor: The brake does that.
  'Biodiesel is made from vegetable oil by:':
    transesterification: The oil reacts with an alcohol.
    fermentation: That makes ethanol from sugar.
    anaerobic digestion: That makes biogas.
    electrolysis: That makes hydrogen.

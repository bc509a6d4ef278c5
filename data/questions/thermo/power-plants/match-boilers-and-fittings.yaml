title: Match boilers with their features
exams: [ese, rpsc, ssc]
difficulty: easy
level: recall
text: Match each boiler with its feature.
pairs:
  headings: [Boiler, Feature]
  of:
    - [Benson, Once-through flow with no drum, 'In the Benson boiler all the feed water becomes steam in one pass, so no drum is needed to separate them.']
    - [La Mont, Water pumped from a drum round the evaporator tubes, 'The La Mont boiler uses forced circulation, with a pump that sends water from the drum through the evaporator.']
    - [Loeffler, Water evaporated by superheated steam, 'The Loeffler boiler blows superheated steam into the water in its drum, so no salts deposit in the furnace tubes.']
    - [Velox, Pressurised furnace with a gas turbine, 'The Velox boiler burns fuel under pressure for a high gas velocity, and a gas turbine drives its air compressor.']
    - [Lancashire, Horizontal shell with two large flues, The Lancashire boiler is a stationary fire-tube boiler with two furnace flues running through its shell.]
    - [Cochran, Vertical shell with many fire tubes, The Cochran boiler is a compact vertical boiler whose gases pass through many horizontal fire tubes.]
    - [Fluidised-bed, Coal burnt with limestone at about 850 °C, 'Air keeps the bed of coal and limestone in suspension, and at about 850 °C the lime captures sulphur dioxide.']

title: Match boilers with their features
exams: [ese, rpsc, ssc]
difficulty: easy
level: recall
text: Match each boiler with its feature.
pairs:
  headings: [Boiler, Feature]
  of:
    - [Benson, Once-through flow with no drum]
    - [La Mont, Water pumped from a drum round the evaporator tubes]
    - [Loeffler, Water evaporated by superheated steam]
    - [Velox, Pressurised furnace with a gas turbine]
    - [Lancashire, Horizontal shell with two large flues]
    - [Cochran, Vertical shell with many fire tubes]
    - [Fluidised-bed, Coal burnt with limestone at about 850 °C]
solution: |
  Boilers are classed by whether gas or water flows in the tubes, by how the water is circulated, and by how the
  fuel is burnt.

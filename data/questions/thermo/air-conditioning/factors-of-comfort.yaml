title: Conditions of the air that govern comfort
exams: [rpsc, ssc, diploma]
difficulty: easy
level: recall
text: Name four properties of the air in a room that an air-conditioning plant controls for comfort.
points:
  - of:
      - text: Temperature
        terms: [temperature]
      - text: Humidity
        terms: [humidity | moisture]
      - text: Motion
        terms: [motion | velocity | movement | speed]
      - text: Purity
        terms: [purity | cleanliness | quality | dust]
solution: |
  The plant controls the temperature, which governs the body's loss of sensible heat; the humidity, which governs the evaporation of sweat; the motion of the air, which aids both; and its purity.

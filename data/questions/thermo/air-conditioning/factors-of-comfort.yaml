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
  1. **Temperature**, which governs the loss of sensible heat from the body by convection.
  2. **Humidity**, which governs the loss of latent heat by the evaporation of sweat.
  3. **Motion of the air**, which aids both losses and keeps the room uniform without causing a draught.
  4. **Purity**, that is, freedom from dust, odours and bacteria, obtained by filtering and by adding fresh air.

title: Dew point of moist air
exams: [rpsc, diploma]
difficulty: easy
level: recall
marks: 2
text: Define the dew-point temperature of moist air. When does it equal the dry-bulb temperature?
points:
  - of:
      - text: It is the temperature at which vapour begins to condense when the air is cooled at
          constant pressure (accept the saturation temperature at the partial pressure of the
          vapour).
        terms:
          - condense | condensation | droplets | becomes saturated | saturation temperature |
            cooled to saturation
          - cool | begins | starts | first | partial pressure | vapour pressure | lowered
      - text: The two are equal when the air is saturated, at a relative humidity of 100%.
        terms:
          - 100% | hundred | air is saturated | fully saturated | already saturated |
            for saturated air | in saturated air | at saturation | RH = 1 | RH is 1 | φ = 1 | unity
solution: |
  The **dew point** is the temperature at which the water vapour in the air begins to condense when
  the air is cooled at constant pressure. It is the saturation temperature at the partial pressure
  of the vapour.

  It equals the dry-bulb temperature when the air is saturated, that is, at a relative humidity of
  100%.

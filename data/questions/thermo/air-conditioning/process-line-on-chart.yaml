title: Direction of a process on the psychrometric chart
exams: [gate, ese, rpsc]
difficulty: easy
level: direct
pools:
  - prompt: 'Which one of the following psychrometric charts shows air passing adiabatically through a bed of silica gel?'
    figure: thermo.cycle_charts.moist_air_option
    right:
      - {variant: SE}
    wrong:
      - {variant: SW, why: 'This shows cooling with dehumidification, but the heat released by adsorption warms the air.'}
      - {variant: NW, why: 'This shows evaporative cooling, in which the air gains moisture; silica gel removes moisture.'}
      - {variant: NE, why: This shows heating with humidification; silica gel lowers the humidity ratio.}
    solution: |
      Silica gel adsorbs vapour, and the heat released raises the air's temperature. The line runs down and to the
      right.
  - prompt: 'Which one of the following psychrometric charts shows air passing through a spray of water kept below the air''s dew point?'
    figure: thermo.cycle_charts.moist_air_option
    right:
      - {variant: SW}
    wrong:
      - {variant: SE, why: 'This shows the dry-bulb temperature rising, but the cold spray cools the air.'}
      - {variant: NW, why: 'This shows the air gaining moisture, but below the dew point vapour condenses on the drops.'}
      - {variant: W, why: 'This shows sensible cooling alone, but below the dew point the air also loses moisture.'}
    solution: |
      Water below the dew point cools the air and condenses vapour from it. The line runs down and to the left.
  - prompt: 'Which one of the following psychrometric charts shows air passing through an insulated washer whose water is recirculated?'
    figure: thermo.cycle_charts.moist_air_option
    right:
      - {variant: NW}
    wrong:
      - {variant: N, why: 'This shows a constant dry-bulb temperature, but the air supplies the latent heat and so is cooled.'}
      - {variant: SW, why: 'This shows cooling with dehumidification, which needs water chilled below the dew point.'}
      - {variant: NE, why: 'This shows heating with humidification, which needs externally heated water.'}
    solution: |
      Recirculated water evaporates by taking heat from the air. The line runs up and to the left.
solution: |
  Dry-bulb temperature is plotted to the right and humidity ratio upwards, so the direction of the line follows
  from how each of them changes.

title: Direction of a process on the psychrometric chart
exams: [gate, ese, rpsc]
difficulty: easy
level: direct
pools:
  - prompt: Which sketch shows air passing adiabatically through a bed of silica gel?
    figure: thermo.cycle_charts.moist_air_option
    right:
      - {variant: SE}
    wrong:
      - {variant: SW, why: The heat released by adsorption warms the air.}
      - {variant: NW, why: That is evaporative cooling.}
      - {variant: NE, why: That is heating with humidification.}
    solution: |
      Silica gel adsorbs vapour, and the heat released raises the air's temperature. The line runs down and to the
      right.
  - prompt: Which sketch shows air passing through a spray of water kept below the air's dew point?
    figure: thermo.cycle_charts.moist_air_option
    right:
      - {variant: SW}
    wrong:
      - {variant: SE, why: The cold spray cools the air.}
      - {variant: NW, why: 'Below the dew point, vapour condenses on the drops.'}
      - {variant: W, why: The air also loses moisture.}
    solution: |
      Water below the dew point cools the air and condenses vapour from it. The line runs down and to the left.
  - prompt: Which sketch shows air passing through an insulated washer whose water is recirculated?
    figure: thermo.cycle_charts.moist_air_option
    right:
      - {variant: NW}
    wrong:
      - {variant: N, why: 'The air supplies the latent heat, and so cools.'}
      - {variant: SW, why: That needs water below the dew point.}
      - {variant: NE, why: That needs heated water.}
    solution: |
      Recirculated water evaporates by taking heat from the air. The line runs up and to the left.
solution: |
  Dry-bulb temperature is plotted to the right and humidity ratio upwards, so the direction of the line follows
  from how each of them changes.

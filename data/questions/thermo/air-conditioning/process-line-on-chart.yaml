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
  - prompt: Which sketch shows air passing through a spray of water kept below the air's dew point?
    figure: thermo.cycle_charts.moist_air_option
    right:
      - {variant: SW}
    wrong:
      - {variant: SE, why: The cold spray cools the air.}
      - {variant: NW, why: 'Below the dew point, vapour condenses on the drops.'}
      - {variant: W, why: The air also loses moisture.}
  - prompt: Which sketch shows air passing through an insulated washer whose water is recirculated?
    figure: thermo.cycle_charts.moist_air_option
    right:
      - {variant: NW}
    wrong:
      - {variant: N, why: 'The air supplies the latent heat, and so cools.'}
      - {variant: SW, why: That needs water below the dew point.}
      - {variant: NE, why: That needs heated water.}
solution: |
  Dry-bulb temperature is plotted across and humidity ratio upwards. A desiccant dries the air and warms it with the heat released. Recirculated spray cools and humidifies it, and spray below the dew point cools and dries it.

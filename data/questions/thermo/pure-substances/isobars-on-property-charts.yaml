title: Shape of an isobar on the T–s chart
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: recall
pools:
  - prompt: Which one of the following $T$–$s$ plots shows an isobar of water below the critical pressure?
    figure: thermo.cycle_charts.isobar_option
    right:
      - {variant: 'true'}
    wrong:
      - {variant: level, why: 'That is an isotherm; outside the dome, heating raises the temperature.'}
      - {variant: sloping, why: A pure substance boils at constant temperature.}
      - {variant: falling, why: Superheating at constant pressure raises the temperature.}
solution: |
  Heating at constant pressure always raises the entropy. The temperature of the liquid rises to the saturation value, stays constant while the water boils, and rises again as the vapour is superheated. The isobar therefore rises, runs horizontally across the dome, and rises again.

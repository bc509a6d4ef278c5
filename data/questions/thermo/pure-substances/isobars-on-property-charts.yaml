title: Shape of an isobar on the T–s chart
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: recall
pools:
  - prompt: Which plot shows an isobar of water below the critical pressure?
    figure: thermo.cycle_charts.isobar_option
    right:
      - {variant: 'true'}
    wrong:
      - {variant: level, why: 'That is an isotherm; outside the dome, heating raises the temperature.'}
      - {variant: sloping, why: A pure substance boils at constant temperature.}
      - {variant: falling, why: Superheating at constant pressure raises the temperature.}
solution: |
  At constant pressure, the liquid warms to saturation, boils at constant temperature, and then warms again as superheated vapour.

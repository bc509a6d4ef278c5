title: Choosing the removal-rate curve of ultrasonic machining
exams: [gate, ese]
difficulty: medium
level: recall
text: >
  In ultrasonic machining, one parameter $x$ is varied over a wide range while the others are fixed.
pools:
  - prompt: Which plot shows the removal rate when $x$ is the static load on the tool?
    figure: manufacturing.joining.trend_option
    right:
      - {variant: peak}
    wrong:
      - {variant: linear, why: A heavy load crushes the grains and chokes the slurry.}
      - {variant: falling, why: With almost no load the grains barely strike the work.}
      - {variant: steepening, why: A heavy load crushes the grains and chokes the slurry.}
    solution: |
      A greater load deepens each fracture, until the grains are crushed or cannot circulate. So the rate rises to
      a maximum and then falls.
  - prompt: Which plot shows the removal rate when $x$ is the grit diameter, up to well beyond the amplitude?
    figure: manufacturing.joining.trend_option
    right:
      - {variant: peak}
    wrong:
      - {variant: linear, why: Grains larger than the amplitude circulate poorly and are crushed.}
      - {variant: falling, why: Very fine grains remove very little.}
      - {variant: steepening, why: Grains larger than the amplitude circulate poorly and are crushed.}
    solution: |
      A coarser grit deepens each fracture, until the grains are too large for the amplitude and are crushed. So
      the rate rises to a maximum and then falls.
  - prompt: Which plot shows the removal rate when $x$ is the abrasive concentration, up to about 30% by volume?
    figure: manufacturing.joining.trend_option
    right:
      - {variant: levelling}
    wrong:
      - {variant: linear, why: 'Each added grain shares the load, so it adds less than the last.'}
      - {variant: falling, why: 'With no abrasive, nothing is cut.'}
      - {variant: steepening, why: 'Each added grain shares the load, so it adds less than the last.'}
    solution: |
      More abrasive gives more impacts, but they share the same load, so the rate levels off.
solution: |
  In ultrasonic machining, the removal rate is the number of impacts in unit time multiplied by the volume that
  each one chips out.

title: Shoulder with the least stress concentration
exams: [gate, ese, rpsc, diploma]
difficulty: easy
level: direct
text: Four stepped flat bars have the same thickness and end widths, and carry the same pull $P$.
pools:
  - prompt: Which one has the lowest peak stress?
    right:
      - {variant: large}
    wrong:
      - {variant: small, why: A small fillet turns the lines of force more abruptly than a large one.}
      - {variant: sharp, why: A sharp inside corner gives a very high local stress.}
      - {variant: notched, why: A sharp notch both cuts the section and concentrates the stress.}
    figure: design.plots.shoulder_option
solution: |
  Stress concentrates where the lines of force must turn abruptly. The fillet of largest radius changes the section most gradually, so it gives the lowest peak stress.

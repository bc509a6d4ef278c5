title: Welding current at a new duty cycle
exams: [gate, ese, rpsc, ssc]
difficulty: easy
level: direct
givens:
  rated: {from: 150, to: 500, step: 25, unit: A}
  rated_duty: {of: [30, 35, 40, 50, 60], unit: '%'}
  duty: {of: [70, 75, 80, 90, 100], unit: '%'}
let:
  current: {formula: rated * sqrt(rated_duty / duty), unit: A}
text: >
  A welding transformer is rated at {{ rated }} for a duty cycle of {{ rated_duty }}.
ask:
  current:
    prompt: The maximum current at a duty cycle of {{ duty }}
    unit: A
    decimals: 0
    slips:
      - {value: rated * rated_duty / duty, why: 'This keeps $ID$ constant; the heating varies as the square of the current.'}
      - {value: rated * sqrt(duty / rated_duty), why: 'Longer arcing needs a lower current, not a higher one.'}
      - {value: rated * (rated_duty / duty)^2, why: 'It is the current that is squared, not the duty cycle.'}
      - {value: rated * duty / rated_duty, why: The current is not proportional to the duty cycle.}
      - {value: rated, why: The rating holds only at the rated duty cycle.}
      - {value: rated * sqrt(rated_duty), why: That is the current for continuous welding.}
      - {value: rated * rated_duty, why: That is the mean current over a cycle at the rating.}
solution: |
  The heat generated in the windings varies as $I^2$, and the current flows for the fraction $D$ of the time (the duty cycle). For the same temperature rise, $I^2D$ is constant, so

  $$I_2 = I_1\sqrt{\frac{D_1}{D_2} } = {{ rated|num }}\sqrt{\frac{ {{ rated_duty|num }} }{ {{ duty|num }} } } = {{ current }}$$
examples:
  - source: Root search for equal heat in the windings over ten minutes.
    givens: {rated: 300 A, rated_duty: 60 %, duty: 100 %}
    answers: {current: 232.379 A}

title: Hazard curve for a Weibull shape parameter
exams: [gate, ese]
difficulty: easy
level: recall
givens:
  shape:
    of: [0.5, 1, 2, 4]
    exact: true
text: |
  The life of a component follows a two-parameter Weibull distribution with the shape parameter $\beta = {{ shape }}$.
pools:
  - prompt: Which one of the following shows its hazard rate?
    figure: industrial.condition_monitoring.hazard_option
    right:
      - variant: falling
        when: shape == 0.5
      - variant: level
        when: shape == 1
      - variant: linear
        when: shape == 2
      - variant: steepening
        when: shape == 4
    wrong:
      - variant: falling
        why: A falling rate, as in early failures, needs a shape parameter below 1.
        when: shape != 0.5
      - variant: level
        why: A constant rate, as in random failures, needs a shape parameter of 1.
        when: shape != 1
      - variant: linear
        why: A rate proportional to age needs a shape parameter of 2.
        when: shape != 2
      - variant: steepening
        why: A rate that rises ever faster needs a shape parameter above 2.
        when: shape != 4
      - variant: bathtub
        why: One Weibull distribution describes only one phase of the bathtub curve.
solution: |
  The hazard rate varies as $t^{\beta - 1}$. It falls for $\beta$ below 1 (early failures), is constant at 1 (random failures), and rises above 1 (wear-out): along a straight line at 2, and ever faster beyond 2.

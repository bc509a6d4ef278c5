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
        why: A rate that rises with increasing slope needs a shape parameter above 2.
        when: shape != 4
      - variant: bathtub
        why: One Weibull distribution describes only one phase of the bathtub curve.
solution: |
  The hazard rate of a Weibull distribution is $h(t) = (\beta/\eta)(t/\eta)^{\beta - 1}$, where $t$ is the age and $\eta$ the scale parameter. With $\beta = {{ shape }}$, {% if shape == 0.5 %}it varies as $t^{-0.5}$, so it falls with age, as in the period of early failures.{% elif shape == 1 %}the exponent is zero, so the hazard rate is constant, as in the period of random failures.{% elif shape == 2 %}it is proportional to $t$, so it rises along a straight line through the origin.{% else %}it varies as $t^3$, so it rises with increasing slope, as in the wear-out period.{% endif %}

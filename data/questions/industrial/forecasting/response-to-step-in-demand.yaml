title: How forecasts follow a step in demand
exams: [gate, ese]
difficulty: medium
level: direct
givens:
  method:
    of: [average, fast, slow]
text: |
  Demand (dashed) has long been steady. In period 3 it rises to a new steady level. Each period's forecast (dot) is made at the end of the period before, by {% if method == 'average' %}a four-period simple moving average{% else %}simple exponential smoothing with $\alpha = {% if method == 'fast' %}0.6{% else %}0.15{% endif %}${% endif %}.
pools:
  - prompt: Which one of the following shows the forecasts?
    figure: industrial.stock_and_demand.step_forecast
    right:
      - variant: average
        when: method == 'average'
      - variant: fast
        when: method == 'fast'
      - variant: slow
        when: method == 'slow'
    wrong:
      - variant: average
        why: Equal steps that end exactly on the demand belong to a moving average.
        when: method != 'average'
      - variant: fast
        why: This closes 60 % of the remaining gap in each period.
        when: method != 'fast'
      - variant: slow
        why: This closes 15 % of the remaining gap in each period.
        when: method != 'slow'
      - variant: late
        why: The forecast starts to move as soon as one new demand is known.
      - variant: overshoot
        why: An average of past demands cannot exceed the largest of them.
solution: |
  A four-period moving average swaps one old demand for a new one in each period, so it climbs in four equal steps and is exact from period 7. Exponential smoothing closes the share $\alpha$ of the remaining gap in each period: quickly for a large $\alpha$, slowly for a small one, and never with overshoot.

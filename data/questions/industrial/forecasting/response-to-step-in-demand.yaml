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
        why: These forecasts close 60% of the remaining gap in each period, which is exponential smoothing with $\alpha = 0.6$.
        when: method != 'fast'
      - variant: slow
        why: These forecasts close 15% of the remaining gap in each period, which is exponential smoothing with $\alpha = 0.15$.
        when: method != 'slow'
      - variant: late
        why: 'These forecasts respond too late. The forecast must start to rise in period 4, as soon as one new demand is known.'
      - variant: overshoot
        why: 'These forecasts overshoot the demand, but an average of past demands cannot exceed the maximum of them.'
solution: |
  The higher demand is first known at the end of period 3, so the forecast first rises in period 4. {% if method == 'average' %}In each period the moving average replaces one of its four old demands by a new one. It therefore rises in four equal steps, and equals the demand from period 7.{% else %}With forecast $F$ and demand $D$, $F_{t+1} = F_t + \alpha(D_t - F_t)$, so each period closes the fraction $\alpha$ of the remaining gap. {% if method == 'fast' %}With $\alpha = 0.6$, the forecast covers 60%, 84% and 94% of the rise in periods 4, 5 and 6: it approaches the demand quickly{% else %}With $\alpha = 0.15$, the forecast covers 15%, 28% and 39% of the rise in periods 4, 5 and 6: it approaches the demand slowly{% endif %}, in decreasing steps and without overshoot.{% endif %}

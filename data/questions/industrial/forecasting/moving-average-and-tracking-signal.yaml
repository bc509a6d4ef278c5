title: Errors and tracking signal of a weighted moving average
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  demands: {from: 80, to: 160, step: 5, length: 5, distinct: true, exact: true}
  weight:
    of: [0.6, 0.7, 0.8]
    exact: true
let:
  older: 1 - weight
  forecasts: weight * demands[1:4] + older * demands[0:3]
  errors: demands[2:5] - forecasts
  sizes: abs(errors)
  bias: mean(errors)
  deviation: mean(sizes)
  signal: sum(errors) / deviation
  percentage: {formula: 'mean(sizes / demands[2:5])', unit: '%'}
require: [min(errors) < -2, signal > 1, signal < 2.7, percentage < 0.3]
text: |
  Demand is forecast by a two-month weighted moving average, with the weight {{ weight }} on the latest month and {{ older }} on the month before. Error is demand minus forecast.

  | Month | 1 | 2 | 3 | 4 | 5 |
  |---|---|---|---|---|---|
  | Demand |{% for x in demands %} {{ x }} |{% endfor %}
ask:
  bias:
    prompt: The bias (mean error) over months 3 to 5
    decimals: 2
  percentage:
    prompt: The mean absolute percentage error over months 3 to 5
    unit: '%'
    decimals: 2
  signal:
    prompt: The tracking signal for months 3 to 5
    decimals: 2
    slips:
      - value: signal / 3
        why: The numerator is the running sum of the errors, not their mean.
      - value: sum(errors) / sqrt(mean(errors^2))
        why: The divisor is the mean absolute deviation, not the root-mean-square error.
      - value: '3'
        why: 'The magnitudes of the errors were added in the numerator, which always gives 3. The errors must keep their signs there.'
      - value: sum(errors)
        why: The sum of the errors must be divided by the mean absolute deviation.
      - value: deviation
        why: That is the mean absolute deviation alone.
parts: ['Calculate the bias, the mean absolute percentage error and the tracking signal over months 3 to 5.']
solution: |
  Each forecast uses the two months before it: $F_3 = {{ weight }} \times {{ demands[1] }} + {{ older }} \times {{ demands[0] }} = {{ forecasts[0] }}$, $F_4 = {{ weight }} \times {{ demands[2] }} + {{ older }} \times {{ demands[1] }} = {{ forecasts[1] }}$ and $F_5 = {{ weight }} \times {{ demands[3] }} + {{ older }} \times {{ demands[2] }} = {{ forecasts[2] }}$. The errors, demand minus forecast, are {{ errors }}.
  ---
  The bias is the mean of the signed errors: $({{ errors[0] }} + {{ errors[1] }} + {{ errors[2] }})/3 = {{ bias }}$.
  ---
  The magnitudes of the errors are {{ sizes }}.
  ---
  The mean absolute percentage error is the mean of each magnitude divided by its demand: $({{ sizes[0] }}/{{ demands[2] }} + {{ sizes[1] }}/{{ demands[3] }} + {{ sizes[2] }}/{{ demands[4] }})/3 = {{ percentage }}$.
  ---
  The mean absolute deviation (MAD) is $({{ sizes[0] }} + {{ sizes[1] }} + {{ sizes[2] }})/3 = {{ deviation }}$.
  ---
  The tracking signal is the sum of the errors divided by the MAD: $({{ errors[0] }} + {{ errors[1] }} + {{ errors[2] }})/{{ deviation }} = {{ signal }}$.
examples:
  - source: Forecasts from scipy.signal.lfilter.
    givens:
      demands: [100, 110, 130, 115, 140]
      weight: 0.7
    answers: {bias: 11.5, percentage: 13.3871 %, signal: 1.97143}

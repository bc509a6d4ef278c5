title: Forecast by exponential smoothing
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: exponential-smoothing
givens:
  demands: {from: 50, to: 130, step: 5, unit: units, length: 3, distinct: true, exact: true}
  first_forecast: {from: 60, to: 110, step: 10, unit: units, exact: true}
  alpha: {of: [0.2, 0.3, 0.4, 0.6, 0.7], exact: true}
solver: industrial.forecasting.exponential_smoothing
let:
  sizes: abs(errors)
require: ['min(sizes) > 4']
text: |
  A dealer forecasts the monthly demand for a pump by simple exponential smoothing, with a smoothing
  constant of {{ alpha }}. The forecast for April was {{ first_forecast }}. Forecasts are not rounded
  from month to month. The actual demand was as follows.

  | Month | April | May | June |
  |---|---|---|---|
  | Demand (units) |{% for x in demands %} {{ x|num }} |{% endfor %}
ask:
  next_forecast:
    prompt: The forecast for July
    unit: units
    decimals: 1
    tolerance: 0.2
    options_between: ['min(min(demands), first_forecast)', 'max(max(demands), first_forecast)']
    marks: 3
    slips:
      - with: {alpha: 1 - alpha}
        why: The smoothing constant weights the latest demand, not the old forecast.
      - value: forecasts[2]
        why: That is the forecast for June; one more step is needed.
      - value: alpha * demands[2] + (1 - alpha) * demands[1]
        why: The weight $1 - \alpha$ goes to the forecast for June, not to the demand in May.
      - value: forecasts[2] - alpha * errors[2]
        why: The correction is $\alpha(D - F)$, which moves the forecast towards the demand.
      - value: mean(demands)
        why: That is the three-month moving average, which weights all months alike.
  mean_deviation:
    prompt: The mean absolute deviation of the forecasts for April, May and June
    unit: units
    decimals: 1
    tolerance: 0.2
parts:
  - Forecast the demand for July, and calculate the mean absolute deviation of the forecasts for April, May and June.
solution: |
  Each forecast $F$ is the previous forecast plus the fraction $\alpha$ of its error: $F_{t+1} = F_t + \alpha(D_t - F_t)$, where $D$ is the actual demand.

  $$F_{\text{May}} = {{ first_forecast|num }} + {{ alpha }}({{ demands[0]|num }} - {{ first_forecast|num }}) = {{ forecasts[1] }}$$

  $$F_{\text{June}} = {{ forecasts[1] }} + {{ alpha }}({{ demands[1]|num }} - {{ forecasts[1]|num('', 5) }}) = {{ forecasts[2]|num('', 5) }}$$

  $$F_{\text{July}} = {{ forecasts[2]|num('', 5) }} + {{ alpha }}({{ demands[2]|num }} - {{ forecasts[2]|num('', 5) }}) = {{ next_forecast }}$$
  ---
  The mean absolute deviation averages the magnitudes of the errors $D - F$. The forecasts were
  {{ first_forecast|num }}, {{ forecasts[1] }} and {{ forecasts[2]|num('', 5) }}, so

  $$\text{MAD} = \frac{ {{ sizes[0]|num }} + {{ sizes[1]|num }} + {{ sizes[2]|num }} }{3} = {{ mean_deviation }}$$
examples:
  - source: scipy.signal.lfilter gives forecasts of 76, 71.2 and 82.84, so the errors are 20, -16 and 38.8.
    givens: {demands: [90, 60, 110], first_forecast: 70, alpha: 0.3}
    answers: {next_forecast: 82.84, mean_deviation: 24.933}

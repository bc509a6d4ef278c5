title: Next forecast when the smoothing constant is not given
exams: [gate, ese]
difficulty: medium
level: multi-step
family: exponential-smoothing
givens:
  old: {from: 200, to: 400, step: 20, exact: true}
  gap: {from: 40, to: 100, step: 20, exact: true}
  alpha:
    of: [0.15, 0.2, 0.25, 0.3, 0.4]
    exact: true
  demand: {formula: old + gap, exact: true}
  new: {formula: old + alpha * gap, exact: true}
  latest: {from: 180, to: 460, step: 20, exact: true}
let:
  found: (new - old) / (demand - old)
  forecast: new + found * (latest - new)
require: [abs(latest - new) > 50]
unprinted: [gap, alpha]
text: |
  A store uses simple exponential smoothing with a fixed smoothing constant. Its forecasts for May and June were {{ old }} and {{ new }} units. The actual demands in those months were {{ demand }} and {{ latest }} units respectively.
ask:
  forecast:
    prompt: The forecast for July
    decimals: 1
    tolerance: 0.2
    slips:
      - value: latest + found * (new - latest)
        why: 'The weights were interchanged: $\alpha$ multiplies the demand, and $1 - \alpha$ the old forecast.'
      - value: new - found * (latest - new)
        why: 'The correction $\alpha(D - F)$ was subtracted; it must be added, to move the forecast towards the demand.'
      - value: (demand + latest) / 2
        why: That is a two-month moving average.
      - value: demand + found * (latest - demand)
        why: This uses May's demand in place of June's forecast, both as the starting value and in the error.
      - value: (new + latest) / 2
        why: 'This takes $\alpha = 0.5$, but $\alpha$ must be found from the forecasts for May and June.'
solution: |
  In exponential smoothing, $F_{t+1} = F_t + \alpha(D_t - F_t)$, where $F$ is the forecast and $D$ the demand. Applying this from May to June gives the smoothing constant:

  $$\alpha = \frac{F_{\text{June}} - F_{\text{May}}}{D_{\text{May}} - F_{\text{May}}} = \frac{ {{ new }} - {{ old }} }{ {{ demand }} - {{ old }} } = {{ found }}$$

  Applying it from June to July,

  $$F_{\text{July}} = {{ new }} + {{ found }}({{ latest }} - {{ new }}) = {{ forecast }}$$
examples:
  - source: The constant found by scipy's root finder, then used in the weighted form.
    givens: {old: 200, gap: 80, alpha: 0.25, demand: 280, new: 220, latest: 300}
    answers: {forecast: 240}

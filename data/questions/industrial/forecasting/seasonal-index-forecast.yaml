title: Forecast for a quarter from seasonal indices
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  first:
    of:
      - [120, 200, 320, 160]
      - [150, 210, 400, 240]
      - [180, 140, 360, 220]
      - [100, 180, 300, 220]
    exact: true
  rises: {from: 10, to: 50, step: 10, length: 4, exact: true}
  second: {formula: first + rises, exact: true}
  total: {from: 1200, to: 1600, step: 40, exact: true}
let:
  quarter_mean: (first[2] + second[2]) / 2
  grand_mean: (sum(first) + sum(second)) / 8
  season: quarter_mean / grand_mean
  forecast: season * total / 4
  year_totals: '[sum(first), sum(second)]'
text: |
  The table shows the quarterly demand for coolers. The total demand in year 3 is expected to be {{ total }}. A quarter's multiplicative seasonal index is based on its average demand over the two years.

  | Quarter | 1 | 2 | 3 | 4 |
  |---|---|---|---|---|
  | Year 1 |{% for x in first %} {{ x }} |{% endfor %}
  | Year 2 |{% for x in second %} {{ x }} |{% endfor %}
ask:
  forecast:
    prompt: The forecast for quarter 3 of year 3
    decimals: 0
    slips:
      - value: total / 4
        why: That is the average quarter, with no seasonal effect.
      - value: total / 4 / season
        why: Dividing by the index removes the season; a forecast multiplies by it.
      - value: quarter_mean
        why: 'This is the past average for quarter 3, which ignores the growth in the annual total.'
      - value: forecast * 2
        why: The two years' demands for the quarter were added but not averaged.
solution: |
  The seasonal index of a quarter is its average demand divided by the average demand of all quarters.

  The average for quarter 3 is $({{ first[2] }} + {{ second[2] }})/2 = {{ quarter_mean }}$. The totals of the two years are {{ year_totals }}, so the average of all eight quarters is $({{ year_totals[0] }} + {{ year_totals[1] }})/8 = {{ grand_mean }}$.

  $$\text{Index} = \frac{ {{ quarter_mean }} }{ {{ grand_mean }} } = {{ season }}$$

  The forecast is the average quarterly demand of year 3 multiplied by the index: $({{ total }}/4) \times {{ season }} = {{ forecast }}$.
examples:
  - source: The third quarter's share of the two years' demand, times the new total.
    givens:
      first: [120, 200, 320, 160]
      rises: [10, 20, 30, 40]
      second: [130, 220, 350, 200]
      total: 1200
    answers: {forecast: 472.941}

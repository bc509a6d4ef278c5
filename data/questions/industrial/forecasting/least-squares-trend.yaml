title: Forecast from a least-squares trend line
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  sales: {from: 30, to: 120, step: 1, unit: units, length: 5, distinct: true, order: rising, exact: true}
  year: {of: [6, 7, 8], exact: true}
solver: industrial.forecasting.trend_line
let:
  total: sum(sales)
require: ['slope > 6', 'max(sales[1:5] - sales[0:4]) < 2 * slope']
text: |
  The table gives a firm's sales of lathes in its first five years. A straight line is fitted to
  sales against year by the method of least squares.

  | Year | 1 | 2 | 3 | 4 | 5 |
  |---|---|---|---|---|---|
  | Sales (units) |{% for x in sales %} {{ x|num }} |{% endfor %}
ask:
  slope: {prompt: The annual rise in sales along the trend line, unit: units, decimals: 1, tolerance: 0.1}
  forecast:
    prompt: The forecast of sales for year {{ year }}
    unit: units
    decimals: 1
    tolerance: 0.5
    follows: mean(sales) + slope * (year - 3)
    slips:
      - value: mean_sales + slope * year
        why: The mean sales belong to year 3, not to year 0.
      - with: {year: year - 1}
        why: That is the value of the line one year earlier.
      - value: slope * year
        why: The intercept of the line was left out.
      - value: mean_sales + moment / 5 * (year - 3)
        why: The slope is $\sum xy$ over $\sum x^2$, not over the number of years.
parts:
  - Determine the slope of the trend line, and forecast the sales for year {{ year }}.
solution: |
  Let $y$ be the sales in year $t$. Measure time from the middle year, $x = t - 3$, so that $x = -2, -1, 0, 1, 2$, $\sum x = 0$ and $\sum x^2 = 10$. For the line $y = a + bx$, the normal equations $\sum y = 5a + b\sum x$ and $\sum xy = a\sum x + b\sum x^2$ then reduce to

  $$a = \frac{\sum y}{5} = \frac{ {{ total|num }} }{5} = {{ mean_sales }}$$

  $$b = \frac{\sum xy}{\sum x^2} = \frac{-2 \times {{ sales[0]|num }} - {{ sales[1]|num }} + {{ sales[3]|num }} + 2 \times {{ sales[4]|num }} }{10} = {{ slope }}\ \text{per year}$$
  ---
  Extend the line to year {{ year }}:

  $$y = a + b(t - 3) = {{ mean_sales }} + {{ slope|num }} \times ({{ year }} - 3) = {{ forecast }}$$
examples:
  - source: numpy.polyfit gives y = 33.5 + 9.5 t.
    givens: {sales: [42, 55, 59, 74, 80], year: 7}
    answers: {slope: 9.5, forecast: 100}

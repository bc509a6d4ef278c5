title: Reading a line chart of income and expenditure
exams: [gate]
difficulty: medium
level: multi-step
givens:
  spending: {from: 20, to: 60, step: 10, length: 5, exact: true}
  gains: {from: 10, to: 40, step: 10, length: 5, exact: true}
  income: {formula: spending + gains, exact: true}
let:
  profits: income - spending
  rates: {formula: profits / spending, unit: '%'}
  best: index(rates, max(rates)) + 1
  ranked: sorted(rates)
require:
  - ranked[4] > 1.05 * ranked[3]
  - ranked[4] <= 1
  - profits[best - 1] < max(profits)
text: >
  The chart shows a firm's income and expenditure over five years; every value is a multiple of
  ₹10 crore. The profit percentage for a year is the excess of income over expenditure, as a
  percentage of the expenditure.
figure: aptitude.quantitative.income_and_spending
ask:
  best:
    prompt: The year with the highest profit percentage
    choices: {1: Year 1, 2: Year 2, 3: Year 3, 4: Year 4, 5: Year 5}
    slips:
      - value: index(profits, max(profits)) + 1
        why: That year has the largest profit in rupees, but on a larger expenditure.
      - value: index(income, max(income)) + 1
        why: The highest income need not give the highest profit percentage.
      - value: index(spending, min(spending)) + 1
        why: The lowest expenditure need not give the highest profit percentage.
      - value: '1'
        why: 'The profit of that year is only {{ rates[0] }} of its expenditure.'
      - value: '2'
        why: 'The profit of that year is only {{ rates[1] }} of its expenditure.'
      - value: '3'
        why: 'The profit of that year is only {{ rates[2] }} of its expenditure.'
      - value: '4'
        why: 'The profit of that year is only {{ rates[3] }} of its expenditure.'
      - value: '5'
        why: 'The profit of that year is only {{ rates[4] }} of its expenditure.'
solution: |
  Read both values for each year, in crores of rupees, and divide the profit by the expenditure.

  | Year | Income | Expenditure | Profit | Profit percentage |
  |--:|--:|--:|--:|--:|
  {% for rate in rates %}| {{ loop.index }} | {{ income[loop.index0] }} | {{ spending[loop.index0] }} | {{ profits[loop.index0] }} | {{ rate }} |
  {% endfor %}
  It is highest in year {{ best }}.
examples:
  - source: Income over expenditure is 3/2, 5/3, 2, 5/3 and 5/4, which is greatest in the third year.
    givens: {spending: [40, 60, 20, 30, 40], income: [60, 100, 40, 50, 50]}
    answers: {best: 3}

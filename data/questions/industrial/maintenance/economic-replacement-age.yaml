title: Economic age for replacing a machine
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  price: {from: 80, to: 160, step: 10, exact: true}
  base: {from: 6, to: 20, step: 1, exact: true}
  growth:
    of: [1, 2, 3]
    exact: true
  running: {formula: 'base + growth * [0, 2, 5, 9, 14, 20]', exact: true}
  resale: {formula: 'price * [0.6, 0.4, 0.3, 0.2, 0.1, 0.1]', exact: true}
let:
  totals: price - resale + cumsum(running)
  averages: totals / [1, 2, 3, 4, 5, 6]
  least: min(averages)
  age: index(averages, least) + 1
  running_totals: cumsum(running)
  lost: price - resale
  best_total: totals[age - 1]
require: [age < 6, 'sorted(averages)[1] > least + 0.05']
unprinted: [base, growth]
text: |
  A machine costs {{ price }} thousand rupees. The table gives its running cost and resale value, in thousands of rupees. Neglect interest.

  | Year | 1 | 2 | 3 | 4 | 5 | 6 |
  |---|---|---|---|---|---|---|
  | Running cost |{% for x in running %} {{ x }} |{% endfor %}
  | Resale value at year end |{% for x in resale %} {{ x }} |{% endfor %}
ask:
  least:
    prompt: The average annual cost, in thousands of rupees, if the machine is replaced at the optimum age,
    decimals: 2
    tolerance: 0.05
    slips:
      - value: least + resale[age - 1] / age
        why: The resale value was not deducted.
      - value: (price - resale[age - 1]) / age
        why: The running costs are left out.
      - value: (price - resale[age - 1] + running[age - 1]) / age
        why: 'Only the last year''s running cost was counted, but those of all the years must be added.'
      - value: averages[0]
        why: 'This is the cost of replacing the machine every year, which is high because depreciation is heaviest in the first year.'
      - value: totals[age - 1]
        why: That is the total over the life, not the annual average.
  age:
    prompt: The optimum age for replacement, in years,
    tolerance: exact
parts: [Determine the optimum age for replacement and the average annual cost at that age.]
solution: |
  The cost of keeping the machine for $n$ years is its price, less its resale value, plus all the running costs so far. Dividing this total by $n$ gives the average annual cost.

  | $n$ | 1 | 2 | 3 | 4 | 5 | 6 |
  |---|---|---|---|---|---|---|
  | Price less resale value |{% for x in lost %} {{ x }} |{% endfor %}
  | Cumulative running cost |{% for x in running_totals %} {{ x }} |{% endfor %}
  | Total |{% for x in totals %} {{ x }} |{% endfor %}
  | Average |{% for x in averages %} {{ x }} |{% endfor %}

  The average falls at first, as the loss of value is spread over more years, and then rises with the running cost. It is lowest at the end of year {{ age }}, which is the optimum age for replacement.
  ---
  At an age of {{ age }} years, the average annual cost is ${{ best_total }}/{{ age }} = {{ least }}$ thousand rupees.
examples:
  - source: Each year's loss of value and running cost, accumulated with numpy.
    givens:
      price: 110
      base: 10
      growth: 2
      running: [10, 14, 20, 28, 38, 50]
      resale: [66, 44, 33, 22, 11, 11]
    answers: {least: 40, age: 4}

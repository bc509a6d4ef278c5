title: Time for an isothermal transformation to finish
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  early: {from: 10, to: 30, step: 5, unit: '%'}
  known: {from: 20, to: 120, step: 10, unit: s}
  power: {of: [2, 2.5, 3]}
  late: {of: [90, 95, 99], unit: '%'}
let:
  growth: ln(1 - late) / ln(1 - early)
  time: {formula: known * growth^(1 / power), unit: s}
text: >
  The fraction of austenite transformed in a time $t$ at a constant temperature is $y = 1 - \exp(-kt^{ {{ power }} })$, where $k$ is a constant. After {{ known }}, {{ early }} has transformed.
ask:
  time:
    prompt: The total time for {{ late }} to transform
    unit: s
    decimals: 1
    slips:
      - {value: known * late / early, why: 'This takes the fraction transformed as proportional to the time, in place of the given law.'}
      - {value: known * growth, why: 'This multiplies the time by the ratio of the values of $t^{ {{ power }} }$, without taking the root.'}
      - {value: known * (late / early)^(1 / power), why: 'This takes $y = kt^{ {{ power }} }$, which holds only for small $y$; it is $-\ln(1 - y)$ that equals $kt^{ {{ power }} }$.'}
      - {value: time - known, why: This is only the additional time; the total time from the start is asked.}
      - {value: time + known, why: 'The first {{ known }} has been added again; the time in the equation already runs from the start.'}
solution: |
  Taking logarithms, $-\ln(1 - y) = kt^{ {{ power }} }$. Dividing this equation at the two times eliminates $k$:

  $$\left(\frac{t_2}{t_1}\right)^{ {{ power }} } = \frac{\ln(1 - y_2)}{\ln(1 - y_1)} = \frac{\ln(1 - {{ late|si }})}{\ln(1 - {{ early|si }})} = {{ growth }}$$
  ---
  Hence $t_2 = {{ known|num }} \times {{ growth }}^{1/{{ power }} } = {{ time }}$.
examples:
  - source: Root searches for the rate constant and then for the time.
    givens: {early: 20 %, known: 50 s, power: 2, late: 95 %}
    answers: {time: 183.2016 s}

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
  The fraction of austenite transformed at a constant temperature is $y = 1 - \exp(-kt^{ {{ power }} })$. After {{ known }}, {{ early }} has transformed.
ask:
  time:
    prompt: The total time for {{ late }} to transform
    unit: s
    decimals: 1
    slips:
      - {value: known * late / early, why: The fraction is not proportional to time.}
      - {value: known * growth, why: 'That is the ratio of $t^n$, not of $t$.'}
      - {value: known * (late / early)^(1 / power), why: The reaction slows as the austenite is used up.}
      - {value: time - known, why: That is only the further time.}
      - {value: time + known, why: The time in the equation already runs from the start.}
solution: |
  Taking logarithms, $-\ln(1 - y) = kt^n$. So $t^n$ must grow by the factor $\ln(1 - {{ late|num }}/100)/\ln(1 - {{ early|num }}/100) = {{ growth }}$.
  ---
  Hence $t = {{ known|num }} \times {{ growth }}^{1/{{ power }} } = {{ time }}$.
examples:
  - source: Root searches for the rate constant and then for the time.
    givens: {early: 20 %, known: 50 s, power: 2, late: 95 %}
    answers: {time: 183.2016 s}

title: One step of Heun's method
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  a: {from: 2, to: 9, step: 1, exact: true}
  b: {from: 2, to: 4, step: 1, exact: true}
  start: {from: 1, to: 5, step: 1, exact: true}
  h: {of: [0.1, 0.2, 0.25], exact: true}
let:
  k1: a - b * start
  guess: start + h * k1
  next: 1 + h
  k2: a * next^2 - b * guess
  value: start + h * (k1 + k2) / 2
require:
  - k1 != 0
  - abs(value - guess) > 0.05 * value
text: |
  The problem $dy/dx = {{ a }}x^2 - {{ b }}y$, $y(1) = {{ start }}$, is solved by Heun's method (the second-order
  Runge–Kutta method with an Euler predictor and a trapezoidal corrector), with a step of {{ h }}.
ask:
  value:
    prompt: The estimate of $y({{ next }})$
    decimals: 3
    tolerance: 0.002
    options_between: ['0', 12 * value]
    slips:
      - value: guess
        why: That is the Euler predictor, before correction.
      - value: start + h * k2
        why: The corrector uses the mean of the two slopes, not the second alone.
      - value: start + h * (k1 + k2)
        why: The sum of the two slopes must be halved.
      - value: start + h * (k1 + a - b * guess) / 2
        why: The second slope is taken at the new value of $x$.
      - value: guess + h * (k1 + k2) / 2
        why: The corrector starts from the initial value, not from the predicted one.
solution: |
  The slope at the start is $k_1 = {{ a }} - {{ b }} \times {{ start }} = {{ k1 }}$, which predicts
  $y = {{ start }} + {{ h }} \times {{ k1 }} = {{ guess }}$. The slope there is
  $k_2 = {{ a }} \times {{ next }}^2 - {{ b }} \times {{ guess }} = {{ k2 }}$. Their mean gives

  $$y = {{ start }} + \frac{ {{ h }} }{2}({{ k1 }} + {{ k2 }}) = {{ value }}$$
examples:
  - source: A general Runge–Kutta routine run with Heun's Butcher tableau.
    givens: {a: 3, b: 4, start: 4, h: 0.2}
    answers: {value: 2.572}

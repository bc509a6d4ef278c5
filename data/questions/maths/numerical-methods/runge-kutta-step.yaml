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
        why: That evaluates the second slope at $x = 1$; it must be evaluated at $x = {{ next }}$.
      - value: guess + h * (k1 + k2) / 2
        why: The corrector starts from the initial value, not from the predicted one.
solution: |
  Heun's method averages the slopes $f(x, y) = {{ a }}x^2 - {{ b }}y$ at the two ends of the step $h$.

  - Slope at the start: $k_1 = f(1, {{ start }}) = {{ a }} - {{ b }} \times {{ start }} = {{ k1 }}$.
  - Euler predictor: $y^* = y_0 + hk_1 = {{ start }} + {{ h }} \times {{ k1 }} = {{ guess }}$.
  - Slope at the end: $k_2 = f({{ next }}, y^*) = {{ a }} \times {{ next }}^2 - {{ b }} \times {{ guess }} = {{ k2|to('', 6) }}$.

  The corrector is

  $$y_1 = y_0 + \frac{h}{2}(k_1 + k_2) = {{ start }} + \frac{ {{ h }} }{2}({{ k1 }} + {{ k2|to('', 6) }}) = {{ value|to('', 5) }}$$
examples:
  - source: A general Runge–Kutta routine run with Heun's Butcher tableau.
    givens: {a: 3, b: 4, start: 4, h: 0.2}
    answers: {value: 2.572}

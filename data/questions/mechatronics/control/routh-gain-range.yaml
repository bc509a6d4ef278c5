title: Limiting gain of a third-order loop
exams: [ese]
difficulty: medium
level: multi-step
givens:
  a: {from: 1, to: 8, step: 1, exact: true}
  b: {from: 3, to: 20, step: 1, exact: true}
  scale:
    of: [1, 2, 4, 5]
    exact: true
let:
  total: a + b
  product: a * b
  gain: total * product / scale
  frequency: {formula: sqrt(product) * 1 rad/s, unit: rad/s}
require: [b > a]
text: |
  A system with unity negative feedback has the open-loop transfer function

  $$G(s) = \frac{ {% if scale > 1 %}{{ scale }}{% endif %}K}{s(s + {{ a }})(s + {{ b }})}$$
ask:
  gain:
    prompt: The value of $K$ at which the closed loop is marginally stable
    decimals: 1
    slips:
      - value: product / scale
        why: The limit is the product of both middle coefficients.
      - value: total / scale
        why: The coefficient of $s$ is left out.
      - value: gain * scale
        why: That is the whole numerator, not $K$.
      - value: product^2 / scale
        why: The coefficient of $s^2$ is the sum of the two constants, not their product.
  frequency:
    prompt: The frequency of oscillation at that gain
    unit: rad/s
    decimals: 2
parts: [Determine the gain at which the closed loop is marginally stable and its frequency of oscillation.]
solution: |
  The characteristic equation is $s^3 + {{ total }}s^2 + {{ product }}s + {% if scale > 1 %}{{ scale }}{% endif %}K = 0$.
  ---
  The $s^1$ row of Routh's array vanishes when the product of the middle coefficients equals the last, so $K = {{ total }} \times {{ product }}{% if scale > 1 %}/{{ scale }}{% endif %} = {{ gain }}$.
  ---
  With $s = j\omega$, the imaginary part of the equation gives $\omega = \sqrt{ {{ product }} } = {{ frequency }}$.
examples:
  - source: The gain at which numpy's roots cross the imaginary axis.
    givens: {a: 2, b: 5, scale: 2}
    answers: {gain: 35, frequency: 3.16228 rad/s}

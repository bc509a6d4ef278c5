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
        why: This equates the constant term to the coefficient of $s$ alone; it must equal the product of the coefficients of $s^2$ and $s$.
      - value: total / scale
        why: This equates the constant term to the coefficient of $s^2$ alone; it must equal the product of the coefficients of $s^2$ and $s$.
      - value: gain * scale
        why: This is the whole constant term, {{ scale }}$K$; it must be divided by {{ scale }}.
      - value: product^2 / scale
        why: The coefficient of $s^2$ is the sum of the two constants, not their product.
  frequency:
    prompt: The frequency of oscillation at that gain
    unit: rad/s
    decimals: 2
parts: [Determine the gain at which the closed loop is marginally stable and its frequency of oscillation.]
solution: |
  The characteristic equation is $1 + G(s) = 0$, or $s(s + {{ a }})(s + {{ b }}) + {% if scale > 1 %}{{ scale }}{% endif %}K = 0$. Expanding,

  $$s^3 + {{ total }}s^2 + {{ product }}s + {% if scale > 1 %}{{ scale }}{% endif %}K = 0$$
  ---
  The first column of the Routh array is $1$, ${{ total }}$, $({{ total }} \times {{ product }} - {% if scale > 1 %}{{ scale }}{% endif %}K)/{{ total }}$ and ${% if scale > 1 %}{{ scale }}{% endif %}K$. The system is marginally stable when the third entry, in the $s^1$ row, is zero. So $K = {{ total }} \times {{ product }}{% if scale > 1 %}/{{ scale }}{% endif %} = {{ gain }}$.
  ---
  At this gain two roots lie on the imaginary axis. With $s = j\omega$, the imaginary part of the equation is $-\omega^3 + {{ product }}\omega = 0$, so $\omega = \sqrt{ {{ product }} } = {{ frequency }}$.
examples:
  - source: The gain at which numpy's roots cross the imaginary axis.
    givens: {a: 2, b: 5, scale: 2}
    answers: {gain: 35, frequency: 3.16228 rad/s}

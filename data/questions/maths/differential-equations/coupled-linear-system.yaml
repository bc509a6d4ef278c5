title: Two coupled linear differential equations
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  a: {from: 3, to: 6, step: 1, exact: true}
  b: {from: 2, to: 4, step: 1, exact: true}
  x0: {from: 4, to: 12, step: 1, exact: true}
  y0: {from: 1, to: 3, step: 1, exact: true}
  t: {of: [0.2, 0.25, 0.5], exact: true}
let:
  slow: b - a
  fast: -a - b
  plus: x0 + y0
  minus: x0 - y0
  value: (plus * exp(slow * t) + minus * exp(fast * t)) / 2
require:
  - a > b
  - minus > 1
  - slow < -1
text: |
  The functions $x(t)$ and $y(t)$ satisfy

  $$\frac{dx}{dt} = -{{ a }}x + {{ b }}y, \qquad \frac{dy}{dt} = {{ b }}x - {{ a }}y$$

  with $x(0) = {{ x0 }}$ and $y(0) = {{ y0 }}$.
ask:
  value:
    prompt: The value of $x({{ t }})$
    decimals: 2
    tolerance: 1 %
    options_between: ['0', 12 * value]
    slips:
      - value: plus * exp(slow * t) - value
        why: That is the value of $y$.
      - value: x0 * exp(-a * t)
        why: That solves $dx/dt = -{{ a }}x$, ignoring the term in $y$.
      - value: 2 * value
        why: That is $(x + y) + (x - y) = 2x$; it must be halved.
      - value: x0 * exp(slow * t)
        why: That uses only the exponential $e^{ {{ slow }}t }$, which is correct only if $x(0) = y(0)$.
      - value: (minus * exp(slow * t) + plus * exp(fast * t)) / 2
        why: The exponents of $x + y$ and $x - y$ have been interchanged.
solution: |
  Adding and subtracting the two equations uncouples them:

  $$\frac{d}{dt}(x + y) = {{ slow }}(x + y), \qquad \frac{d}{dt}(x - y) = {{ fast }}(x - y)$$

  At $t = 0$, $x + y = {{ x0 }} + {{ y0 }} = {{ plus }}$ and $x - y = {{ x0 }} - {{ y0 }} = {{ minus }}$. So
  $x + y = {{ plus }}e^{ {{ slow }}t }$ and $x - y = {{ minus }}e^{ {{ fast }}t }$. Half of their sum is $x$:

  $$x({{ t }}) = \tfrac{1}{2}\left({{ plus }}e^{ {{ slow }} \times {{ t }} } + {{ minus }}e^{ {{ fast }} \times {{ t }} }\right) = {{ value }}$$
examples:
  - source: scipy.integrate.solve_ivp on the printed system.
    givens: {a: 6, b: 3, x0: 7, y0: 1, t: 0.25}
    answers: {value: 2.205664}

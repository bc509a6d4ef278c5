title: Second-order initial-value problem with real roots
exams: [gate, ese]
difficulty: medium
level: multi-step
family: second-order-real-roots
givens:
  slow: {from: 2, to: 4, step: 1, exact: true}
  fast: {from: 3, to: 6, step: 1, exact: true}
  start: {from: 1, to: 6, step: 1, exact: true}
  slope: {from: 1, to: 8, step: 1, exact: true}
  t: {of: [0.25, 0.5, 1], exact: true}
unprinted: [slow, fast]
let:
  a: slow + fast
  b: slow * fast
  first: (fast * start + slope) / (fast - slow)
  second: start - first
  slow_decay: exp(-slow * t)
  fast_decay: exp(-fast * t)
  value: first * slow_decay + second * fast_decay
require: [slow < fast, value >= 0.2]
text: |
  The function $y(t)$ is the solution of the initial-value problem

  $$\frac{d^2y}{dt^2} + {{ a }}\frac{dy}{dt} + {{ b }}y = 0, \qquad y(0) = {{ start }}, \quad y'(0) = {{ slope }}$$
ask:
  value:
    prompt: The value of $y$ at $t = {{ t }}$
    decimals: 3
    tolerance: 1 %
    options_between: ['0', '10 * value']
    slips:
      - with: {slope: 0}
        why: That solution starts with zero slope, but $y'(0) = {{ slope }}$.
      - with: {slope: -slope}
        why: Differentiating each exponential brings down a negative exponent, whose sign was lost.
      - value: first * slow_decay - second * fast_decay
        why: That takes $C_2$ as positive; it is negative.
      - value: first * slow_decay
        why: That neglects the term in $e^{-{{ fast }}t}$, which is still significant at this time.
      - value: start * slow_decay
        why: That keeps only $y(0)e^{-{{ slow }}t}$, which does not satisfy the condition on $y'(0)$.
      - value: start * fast_decay
        why: That keeps only $y(0)e^{-{{ fast }}t}$, which does not satisfy the condition on $y'(0)$.
      - with: {slow: -slow, fast: -fast}
        why: Both roots of the auxiliary equation are negative, not positive.
solution: |
  The auxiliary equation $m^2 + {{ a }}m + {{ b }} = 0$ has the roots $-{{ slow }}$ and $-{{ fast }}$, so

  $$y = C_1e^{-{{ slow }}t} + C_2e^{-{{ fast }}t}$$

  The initial conditions give $C_1 + C_2 = {{ start }}$ and $-{{ slow }}C_1 - {{ fast }}C_2 = {{ slope }}$.
  Eliminating $C_2$, $C_1 = ({{ slope }} + {{ fast }} \times {{ start }})/({{ fast }} - {{ slow }}) = {{ first|to('', 5) }}$.
  Then $C_2 = {{ start }} - C_1 = {{ second|to('', 5) }}$, and

  $$y({{ t }}) = C_1e^{-{{ slow }} \times {{ t }} } + C_2e^{-{{ fast }} \times {{ t }} } = {{ first|to('', 5) }} \times {{ slow_decay|to('', 5) }} - {{ second|abs|to('', 5) }} \times {{ fast_decay|to('', 5) }} = {{ value }}$$
examples:
  - source: scipy.integrate.solve_ivp on the printed equation.
    givens: {slow: 4, fast: 6, start: 6, slope: 6, t: 1}
    answers: {value: 0.347447}

title: Largest stable step of the explicit Euler method
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  a: {from: 2, to: 6, step: 1, exact: true}
  k: {from: 1.5, to: 4.5, step: 0.5, exact: true}
  m: {from: 1.2, to: 2.8, step: 0.4, exact: true}
let:
  rate: a * k / m
  step: 2 / rate
symbols: [k, m]
text: |
  The explicit Euler method with a constant step $h$ is applied to

  $$m\frac{dv}{dt} + {{ a }}kv = 0, \qquad v(0) = 1$$

  where $m$ and $k$ are positive constants.
ask:
  step:
    prompt: The maximum step for which the computed values remain bounded
    expression: 2 * m / (a * k)
    slips:
      - value: m / (a * k)
        why: Beyond that step the values alternate in sign, but they still decay.
      - value: m / (2 * a * k)
        why: That solves ${{ a }}kh/m = 1/2$; the limit is ${{ a }}kh/m = 2$.
      - value: 2 * a * k / m
        why: That multiplies 2 by the decay rate ${{ a }}k/m$; it must be divided by that rate.
      - value: a * k / m
        why: That is the rate of decay, not a time.
solution: |
  The explicit Euler method gives $v_{n+1} = v_n + h\,(dv/dt)_n$. With $dv/dt = -{{ a }}kv/m$,

  $$v_{n+1} = \left(1 - \frac{ {{ a }}kh}{m}\right)v_n$$

  The values remain bounded if the magnitude of this factor does not exceed 1. So $1 - {{ a }}kh/m \ge -1$, or ${{ a }}kh/m \le 2$,
  and the maximum step is $h = {{ step }}$.
examples:
  - source: Bisection on the step, watching the size of the value after 200 Euler steps.
    givens: {a: 2, k: 4, m: 2.4}
    answers: {step: 0.6}

title: Second-order equation with coefficients that are powers of x
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  roots:
    exact: true
    rows:
      - {m: 2, n: -3}
      - {m: 2, n: -4}
      - {m: 3, n: -4}
      - {m: 2, n: -5}
      - {m: 3, n: -5}
  A: {from: 1, to: 6, step: 1, exact: true}
  B: {from: 2, to: 12, step: 1, exact: true}
  x: {of: [2], exact: true}
unprinted: [A, B, m, n]
let:
  p: 1 - m - n
  q: -m * n
  start: A + B
  slope: A * m + B * n
  value: A * x^m + B * x^n
  spread: m - n
  combined: slope - n * start
text: |
  For $x > 0$, the function $y(x)$ satisfies

  $$x^2y'' + {{ p }}xy' - {{ q }}y = 0, \qquad y(1) = {{ start }}, \quad y'(1) = {{ slope }}$$
ask:
  value:
    prompt: The value of $y({{ x }})$
    decimals: 2
    tolerance: 0.01
    options_between: ['0', 12 * value]
    slips:
      - value: B * x^m + A * x^n
        why: The two constants have been interchanged.
      - value: A * exp(m * (x - 1)) + B * exp(n * (x - 1))
        why: Exponentials solve an equation with constant coefficients; here the solutions are powers of $x$.
      - value: A * x^m + B
        why: That leaves the second term at its value for $x = 1$; it must be multiplied by ${{ x }}^{ {{ n }} }$.
      - value: start * x^m
        why: That keeps only the term in $x^{ {{ m }} }$, which does not satisfy the condition on $y'(1)$.
      - value: start + slope * (x - 1)
        why: That follows the tangent at $x = 1$, not the curve.
solution: |
  This is an Euler–Cauchy equation. Putting $y = x^m$ gives $m(m - 1) + {{ p }}m - {{ q }} = 0$, or $(m - {{ m }})(m + {{ n|abs }}) = 0$.
  So $y = Ax^{ {{ m }} } + Bx^{ {{ n }} }$. The conditions at $x = 1$ are

  $$A + B = {{ start }}, \qquad {{ m }}A - {{ n|abs }}B = {{ slope }}$$

  Adding {{ n|abs }} times the first to the second, ${{ spread }}A = {{ combined }}$, so $A = {{ A }}$ and $B = {{ B }}$. Then

  $$y({{ x }}) = {{ A }} \times {{ x }}^{ {{ m }} } + {{ B }} \times {{ x }}^{ {{ n }} } = {{ value|to('', 5) }}$$
examples:
  - source: scipy.integrate.solve_ivp on the printed equation.
    givens: {m: 2, n: -4, A: 4, B: 10, x: 2}
    answers: {value: 16.625}

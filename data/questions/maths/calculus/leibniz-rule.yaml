title: Derivative of an integral with variable limits
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  n: {from: 2, to: 5, step: 1, exact: true}
  m: {from: 1, to: 4, step: 1, exact: true}
  x: {from: 0.6, to: 0.9, step: 0.1, exact: true}
unprinted: [n]
let:
  high: n + m
  result: sin(x^high) / x^high * high * x^(high - 1) - sin(x^m) / x^m * m * x^(m - 1)
symbols: [x]
text: |
  For $x > 0$, let

  $$F(x) = \int_{ {% if m == 1 %}x{% else %}x^{ {{ m }} }{% endif %} }^{x^{ {{ high }} }} \frac{\sin t}{t}\,dt$$
ask:
  result:
    prompt: The derivative $F'(x)$
    expression: ((n + m) * sin(x^(n + m)) - m * sin(x^m)) / x
    slips:
      - value: sin(x^(n + m)) / x^(n + m) - sin(x^m) / x^m
        why: That only evaluates the integrand at the limits; each value must be multiplied by the derivative of its limit.
      - value: ((n + m) * sin(x^(n + m)) + m * sin(x^m)) / x
        why: The term from the lower limit has been added; it must be subtracted.
      - value: (n + m) * sin(x^(n + m)) / x
        why: The term from the lower limit has been left out; that limit also varies with $x$.
      - value: (sin(x^(n + m)) - sin(x^m)) / x
        why: That takes the derivative of $x^k$ as $x^{k-1}$, omitting the factor $k$.
solution: |
  By Leibniz's rule, evaluate the integrand at each limit, multiply by the derivative of that limit,
  and subtract. A limit $x^k$ contributes $\dfrac{\sin x^k}{x^k}\,kx^{k-1} = \dfrac{k\sin x^k}{x}$.
  With $k = {{ high }}$ for the upper limit and $k = {{ m }}$ for the lower,

  $$F'(x) = {{ result }}$$
examples:
  - source: A central difference of the integral, evaluated by quadrature.
    givens: {n: 2, m: 4, x: 0.9}
    answers: {result: 0.6672576}

title: Improper integral of an odd power times a Gaussian
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  c: {from: 4, to: 40, step: 2, exact: true}
  a: {from: 2, to: 5, step: 1, exact: true}
  n: {from: 1, to: 3, step: 1, exact: true}
unprinted: [n]
let:
  power: 2 * n + 1
  next: n + 1
  value: c * factorial(n) / (2 * a^next)
text: |
  Let

  $$I = \int_0^\infty {{ c }}x^{ {{ power }} }e^{-{{ a }}x^2}\,dx$$
ask:
  value:
    prompt: The value of $I$
    decimals: 3
    tolerance: 1 %
    options_between: ['0', 12 * value]
    slips:
      - value: 2 * value
        why: That omits the factor 1/2 which comes from $dt = 2 \times {{ a }}x\,dx$.
      - value: value * a
        why: That omits the factor {{ a }} in $dt = 2 \times {{ a }}x\,dx$, which adds one more power of {{ a }} to the denominator.
      - value: value * next
        why: The integral of $t^n e^{-t}$ is $n!$, not $(n + 1)!$.
      - value: c * factorial(power) / a^(power + 1)
        why: That holds for $e^{-{{ a }}x}$, without the square.
      - value: value / 2
        why: The factor of one half from the substitution has been applied twice.
solution: |
  Put $t = {{ a }}x^2$, so that $x\,dx = dt/(2 \times {{ a }})$. The remaining power of $x$ is $(x^2)^{ {{ n }} } = (t/{{ a }})^{ {{ n }} }$.
  By the definition of the gamma function, $\int_0^\infty t^n e^{-t}\,dt = \Gamma(n + 1) = n!$, so

  $$I = \frac{ {{ c }} }{2 \times {{ a }}^{ {{ next }} }}\int_0^\infty t^{ {{ n }} }e^{-t}\,dt = \frac{ {{ c }} \times {{ n }}!}{2 \times {{ a }}^{ {{ next }} }} = {{ value }}$$
examples:
  - source: scipy.integrate.quad of the printed integrand.
    givens: {c: 12, a: 3, n: 2}
    answers: {value: 0.4444444}

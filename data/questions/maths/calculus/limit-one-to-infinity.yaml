title: Limit of the form one to the power infinity
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  a: {from: 0.5, to: 0.9, step: 0.1, exact: true}
  b: {from: 0.1, to: 0.4, step: 0.1, exact: true}
  n: {from: 2, to: 5, step: 1, exact: true}
let:
  power: n * (a + b)
  limit: exp(power)
symbols: [a, b]
text: |
  Let $a$ and $b$ be positive constants, and

  $$L = \lim_{x \to \infty} \left(\frac{x + a}{x - b}\right)^{ {{ n }}x}$$
ask:
  limit:
    prompt: The value of $L$
    expression: exp(n * (a + b))
    slips:
      - value: '1'
        why: The base tends to 1 while the power grows without limit, so the form is indeterminate.
      - value: exp(n * (a - b))
        why: The base exceeds 1 by $(a + b)/(x - b)$, not by $(a - b)/(x - b)$.
      - value: exp(a + b)
        why: The factor {{ n }} in the exponent has been dropped.
      - value: exp((a + b) / n)
        why: That divides by {{ n }}; the exponent multiplies the logarithm.
solution: |
  The form is $1^\infty$, so take logarithms and use $\ln(1 + u) \approx u$ for small $u$:

  $$\ln L = \lim_{x \to \infty} {{ n }}x \ln\left(1 + \frac{a + b}{x - b}\right) = \lim_{x \to \infty} \frac{ {{ n }}(a + b)}{1 - b/x} = {{ n }}(a + b)$$

  Hence $L = {{ limit }}$.
examples:
  - source: The printed expression evaluated at x = 10⁷.
    givens: {a: 0.5, b: 0.4, n: 5}
    answers: {limit: 90.01713}

title: Sum of the cubes of the roots of a quadratic
exams: [gate]
difficulty: medium
level: multi-step
givens:
  p: {from: 7, to: 11, step: 1, exact: true}
  q: {from: 2, to: 5, step: 1, exact: true}
  k: {of: [1, 2, 3], exact: true}
let:
  gap: sqrt((k * p)^2 - 4 * q)
  total: ((k * p + gap) / 2)^3 + ((k * p - gap) / 2)^3
symbols: [p, q]
text: The roots of $x^2 - {% if k > 1 %}{{ k }}{% endif %}px + q = 0$ are $\alpha$ and $\beta$.
ask:
  total:
    prompt: The value of $\alpha^3 + \beta^3$
    expression: k^3 * p^3 - 3 * k * p * q
    slips:
      - value: k^3 * p^3 + 3 * k * p * q
        why: The cross terms are subtracted from the cube of the sum.
      - value: k^3 * p^3 - 2 * k * p * q
        why: That uses the factor 2, as in $\alpha^2 + \beta^2$; for the cubes the factor is 3.
      - value: 3 * k * p * q - k^3 * p^3
        why: That takes the sum of the roots as the coefficient of $x$; it is the negative of that coefficient.
      - value: k^3 * p^3 - 3 * q
        why: The cross terms are $3\alpha\beta(\alpha + \beta)$, with the sum as a factor.
solution: |
  For $ax^2 + bx + c = 0$, the sum of the roots is $-b/a$ and their product is $c/a$. Here
  $\alpha + \beta = {% if k > 1 %}{{ k }}{% endif %}p$ and $\alpha\beta = q$. From the expansion of $(\alpha + \beta)^3$,

  $$\alpha^3 + \beta^3 = (\alpha + \beta)^3 - 3\alpha\beta(\alpha + \beta) = {% if k > 1 %}({{ k }}p)^3 - 3q({{ k }}p) = {% endif %}{{ total }}$$
examples:
  - source: The cubes of the roots from numpy.roots.
    givens: {p: 7, q: 5, k: 1}
    answers: {total: 238}

title: Constant that makes an equation exact, and its solution
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  p: {from: 2, to: 6, step: 1, exact: true}
  q: {from: 2, to: 5, step: 1, exact: true}
  r: {from: 2, to: 5, step: 1, exact: true}
let:
  two_p: 2 * p
  three_q: 3 * q
  two_r: 2 * r
text: |
  The following equation is exact for a certain constant $k$.

  $$({{ two_p }}xy + {{ three_q }}x^2)\,dx + (kx^2 + {{ two_r }}y)\,dy = 0$$
pools:
  - prompt: With $C$ an arbitrary constant, its general solution is
    right:
      - text: ${{ p }}x^2y + {{ q }}x^3 + {{ r }}y^2 = C$
    wrong:
      - text: ${{ two_p }}x^2y + {{ q }}x^3 + {{ r }}y^2 = C$
        why: Adding the two integrals counts their common term twice.
      - text: ${{ p }}x^2y + {{ q }}x^3 = C$
        why: The term of the second bracket that is free of $x$ has been left out.
      - text: ${{ p }}x^2y + {{ q }}x^3 - {{ r }}y^2 = C$
        why: The term in $y$ alone is added, not subtracted.
      - text: ${{ p }}xy^2 + {{ q }}x^3 + {{ r }}y^2 = C$
        why: The first bracket is integrated with respect to $x$, not $y$.
solution: |
  The equation $M\,dx + N\,dy = 0$ is exact when $\partial M/\partial y = \partial N/\partial x$. Here ${{ two_p }}x = 2kx$, so $k = {{ p }}$.
  The solution is the integral of $M$ with $y$ held constant, plus the integral of the terms of $N$ that do not contain $x$:

  $$\int ({{ two_p }}xy + {{ three_q }}x^2)\,dx + \int {{ two_r }}y\,dy = {{ p }}x^2y + {{ q }}x^3 + {{ r }}y^2 = C$$

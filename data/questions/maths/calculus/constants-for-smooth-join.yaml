title: Constants that make a piecewise function differentiable
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  p: {from: 2, to: 6, step: 1, exact: true}
  q: {from: 2, to: 9, step: 1, exact: true}
  r: {from: 1, to: 9, step: 1, exact: true}
  c: {of: [2, 3], exact: true}
let:
  height: p * c^2 + q * c + r
  slope: 2 * p * c + q
  intercept: height - slope * c
  total: slope + intercept
text: |
  The function $f$ is differentiable for all real $x$, where $a$ and $b$ are constants.

  $$f(x) = \begin{cases} {{ p }}x^2 + {{ q }}x + {{ r }}, & x \le {{ c }} \\ ax + b, & x > {{ c }} \end{cases}$$
ask:
  total:
    prompt: The value of $a + b$
    tolerance: exact
    slips:
      - value: slope
        why: That is $a$ alone.
      - value: height
        why: That is ${{ c }}a + b$, the value of $f$ at $x = {{ c }}$.
      - value: slope + r
        why: That takes $b = {{ r }}$, matching the two pieces at $x = 0$; they must be matched at $x = {{ c }}$.
      - value: p + q + r
        why: That equates the two pieces at $x = 1$; they meet at $x = {{ c }}$.
      - value: intercept
        why: That is $b$ alone.
solution: |
  For $f$ to be differentiable at $x = {{ c }}$, the two pieces must have the same derivative and the same value there.

  - Equal derivatives: $a = 2 \times {{ p }} \times {{ c }} + {{ q }} = {{ slope }}$.
  - Equal values: ${{ c }}a + b = {{ p }} \times {{ c }}^2 + {{ q }} \times {{ c }} + {{ r }} = {{ height }}$, so $b = {{ height }} - {{ c }} \times {{ slope }} = {{ intercept }}$.

  Hence $a + b = {{ slope }} + {{ intercept }} = {{ total }}$.
examples:
  - source: sympy, making the difference of the pieces and its derivative vanish at the joint.
    givens: {p: 2, q: 8, r: 7, c: 3}
    answers: {total: 9}

title: Constants that make a complex function analytic
exams: [gate, ese]
difficulty: easy
level: multi-step
family: harmonic-conjugate
givens:
  p: {from: 2, to: 9, step: 1, exact: true}
  q: {from: 2, to: 20, step: 2, exact: true}
  r: {from: 1, to: 4, step: 1, exact: true}
spare: [r]
let:
  a: -p
  b: 2 * p
  c: -q / 2
  total: a + b + c
require:
  - total != 0
text: |
  With $z = x + iy$ and real constants $a$, $b$ and $c$, the following function is analytic
  everywhere.

  $$f(z) = ({{ p }}x^2 + {{ q }}xy + ay^2 + {{ r }}) + i\,(cx^2 + bxy - cy^2)$$
ask:
  total:
    prompt: The value of $a + b + c$
    tolerance: exact
    slips:
      - value: total + 2 * p
        why: That takes $a = {{ p }}$; the equation $u_y = -v_x$ gives $a = -{{ p }}$.
      - value: total + q
        why: That takes $c$ as positive; comparing coefficients gives $-2c = {{ q }}$.
      - value: total - p
        why: That omits the factor 2 in the derivatives of ${{ p }}x^2$ and $ay^2$, and so gets $b = {{ p }}$ and $a = -b$.
      - value: total - q / 2
        why: That takes $c = -{{ q }}$, omitting the factor 2 in the derivative of $cy^2$.
      - value: a - b - c
        why: The signs in both Cauchy–Riemann equations have been reversed.
solution: |
  The real part $u$ and the imaginary part $v$ of an analytic function satisfy the Cauchy–Riemann equations. The constant {{ r }} drops out on differentiation.

  - $u_x = v_y$ gives ${{ b }}x + {{ q }}y = bx - 2cy$. Comparing coefficients, $b = {{ b }}$ and $c = {{ c }}$.
  - $u_y = -v_x$ gives ${{ q }}x + 2ay = -2cx - by$. Comparing the coefficients of $y$, $a = -b/2 = {{ a }}$.

  Hence $a + b + c = {{ a }} + {{ b }} + {{ c }} = {{ total }}$.
examples:
  - source: sympy, making the derivative with respect to the conjugate vanish.
    givens: {p: 3, q: 18, r: 4}
    answers: {total: -6}

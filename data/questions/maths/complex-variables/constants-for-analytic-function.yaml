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
        why: The real part must be harmonic, so $a$ is opposite in sign to the coefficient of $x^2$.
      - value: total + q
        why: The equation $u_y = -v_x$ has a minus sign, which makes $c$ negative.
      - value: total - p
        why: Differentiating $x^2$ brings a factor 2 into $b$.
      - value: total - q / 2
        why: Differentiating $y^2$ brings a factor 2, which halves $c$.
      - value: a - b - c
        why: The signs in both Cauchy–Riemann equations have been reversed.
solution: |
  The equation $u_x = v_y$ reads $2 \times {{ p }}x + {{ q }}y = bx - 2cy$, so $b = {{ b }}$ and $c = {{ c }}$. The
  equation $u_y = -v_x$ reads ${{ q }}x + 2ay = -2cx - by$, so $a = {{ a }}$. Hence $a + b + c = {{ total }}$.
examples:
  - source: sympy, making the derivative with respect to the conjugate vanish.
    givens: {p: 3, q: 18, r: 4}
    answers: {total: -6}

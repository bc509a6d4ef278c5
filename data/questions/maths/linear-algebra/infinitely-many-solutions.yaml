title: Constants that give a linear system infinitely many solutions
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  a: {from: 2, to: 4, step: 1, exact: true}
  b: {from: 2, to: 5, step: 1, exact: true}
  c: {from: 2, to: 4, step: 1, exact: true}
  d: {from: 2, to: 7, step: 1, exact: true}
  e: {from: 2, to: 7, step: 1, exact: true}
  first_constant: {from: 3, to: 9, step: 1, exact: true}
  second_constant: {from: 5, to: 14, step: 1, exact: true}
  p: {of: [-2, -1, 2, 3], exact: true}
  q: {of: [1, 2, 3], exact: true}
unprinted: [p, q]
let:
  x_coefficient: p + q * c
  y_coefficient: p * a + q * d
  alpha: p * b + q * e
  beta: p * first_constant + q * second_constant
  total: alpha + beta
require: [d != a * c, p != q, x_coefficient >= 2, y_coefficient >= 2, alpha > 0, beta > 0]
text: |
  The following system of equations in $x$, $y$ and $z$ has infinitely many solutions.

  $$\begin{aligned} x + {{ a }}y + {{ b }}z &= {{ first_constant }} \\ {{ c }}x + {{ d }}y + {{ e }}z &= {{ second_constant }} \\ {{ x_coefficient }}x + {{ y_coefficient }}y + \alpha z &= \beta \end{aligned}$$
ask:
  total:
    prompt: The value of $\alpha + \beta$
    tolerance: exact
    options_between: ['0', '10 * total']
    slips:
      - value: alpha
        why: That is $\alpha$ alone, which makes the coefficient matrix singular.
      - value: beta
        why: That is $\beta$ alone.
      - with: {p: q, q: p}
        why: The multipliers of the first and the second equation have been interchanged.
      - with: {p: -p}
        why: The multiplier of the first equation has been taken with the wrong sign.
      - value: b + e + first_constant + second_constant
        why: That takes the third equation as the sum of the other two; the multipliers are ${{ p }}$ and ${{ q }}$.
      - value: 'x_coefficient * (b + first_constant)'
        why: 'The third equation is not a multiple of the first alone, as its coefficient of $y$ shows.'
      - value: 'max(p, q) * (b + e + first_constant + second_constant)'
        why: 'The two equations have different multipliers; the larger was used for both.'
solution: |
  There are infinitely many solutions when the coefficient matrix and the augmented matrix have the
  same rank, less than 3. The first two equations are independent, so the third must be $p$ times the
  first plus $q$ times the second. The coefficients of $x$ and $y$ give

  $$p + {{ c }}q = {{ x_coefficient }}, \qquad {{ a }}p + {{ d }}q = {{ y_coefficient }}$$

  Eliminating $p$, $q = ({{ y_coefficient }} - {{ a }} \times {{ x_coefficient }})/({{ d }} - {{ a }} \times {{ c }}) = {{ q }}$, and then $p = {{ p }}$.
  The same combination holds for the other two columns:

  $$\alpha = {{ p }} \times {{ b }} + {{ q }} \times {{ e }} = {{ alpha }}, \qquad \beta = {{ p }} \times {{ first_constant }} + {{ q }} \times {{ second_constant }} = {{ beta }}$$

  Hence $\alpha + \beta = {{ total }}$.
examples:
  - source: sympy, solving for the constants that bring the augmented matrix to rank 2.
    givens: {a: 4, b: 5, c: 4, d: 6, e: 7, first_constant: 3, second_constant: 9, p: -1, q: 3}
    answers: {total: 40}

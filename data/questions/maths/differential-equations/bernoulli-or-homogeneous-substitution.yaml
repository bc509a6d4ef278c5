title: Solution of a homogeneous first-order equation through a point
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  a: {from: 2, to: 6, step: 1, exact: true}
  b: {from: 2, to: 5, step: 1, exact: true}
let:
  twice: 2 * a
  square: b^2
text: |
  For $x \ge 1$, the function $y(x)$ satisfies

  $$xy\frac{dy}{dx} = y^2 + {{ a }}x^2, \qquad y(1) = {{ b }}$$
pools:
  - prompt: The solution is
    right:
      - text: $y^2 = x^2({{ twice }}\ln x + {{ square }})$
    wrong:
      - text: $y^2 = x^2({{ a }}\ln x + {{ square }})$
        why: That takes the integral of $v\,dv$ as $v^2$; it is $v^2/2$.
      - text: $y^2 = {{ twice }}\ln x + {{ square }}$
        why: That is $v^2$; the substitution $v = y/x$ must be undone.
      - text: $y = x({{ a }}\ln x + {{ b }})$
        why: The factor $v$ on the left has been lost in separating the variables.
      - text: $y^2 = x^2({{ square }} - {{ twice }}\ln x)$
        why: That takes the integral of $dx/x$ as $-\ln x$; it is $+\ln x$.
      - text: $y^2 = {{ twice }}x^2\ln x + {{ square }}$
        why: In returning from $v$ to $y$, the constant of integration must also be multiplied by $x^2$.
solution: |
  The equation is homogeneous, so put $y = vx$, for which $dy/dx = v + x\,dv/dx$. After dividing by $x^2$,

  $$v\left(v + x\frac{dv}{dx}\right) = v^2 + {{ a }}, \qquad\text{or}\qquad v\,dv = {{ a }}\,\frac{dx}{x}$$

  Integrating, $v^2 = {{ twice }}\ln x + C$. At $x = 1$, $v = y/x = {{ b }}$, so $C = {{ square }}$. Since $y^2 = x^2v^2$, the solution is
  $y^2 = x^2({{ twice }}\ln x + {{ square }})$.

title: First-order linear equation with an integrating factor
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  power: {of: [2, 3], exact: true}
  a: {from: 2, to: 12, step: 1, exact: true}
  start: {from: 1, to: 9, step: 1, exact: true}
  x: {of: [1.5, 2, 3], exact: true}
let:
  next_power: power + 1
  last_power: power + 2
  coefficient: a / last_power
  constant: start - coefficient
  value: coefficient * x^2 + constant / x^power
require: [abs(constant) / x^power >= 0.03 * value, value >= 1]
text: |
  For $x > 0$, the function $y(x)$ satisfies

  $$x\frac{dy}{dx} + {{ power }}y = {{ a }}x^2, \qquad y(1) = {{ start }}$$
ask:
  value:
    prompt: The value of $y({{ x }})$
    decimals: 2
    tolerance: 0.5 %
    options_between: ['0', 12 * value]
    slips:
      - value: coefficient * x^2
        why: The constant of integration has been left out.
      - value: coefficient * x^2 + start / x^power
        why: The constant is not $y(1)$ itself, as the other term is not zero at $x = 1$.
      - value: (a * (x^2 - 1) / 2 + start) / x^power
        why: The right-hand side must be multiplied by the integrating factor too.
      - value: coefficient * x^2 + constant
        why: The constant must also be divided by the integrating factor.
      - value: (a * (x^(power + 3) - 1) / (power + 3) + start) / x^power
        why: The right-hand side must also be divided by $x$ to reach the standard form.
      - value: coefficient * x^2 - constant / x^power
        why: The constant of integration has been taken with the wrong sign.
      - value: value * x^power
        why: That is $x^{ {{ power }} }y$; it must be divided by the integrating factor.
solution: |
  Dividing by $x$ gives the linear equation $y' + ({{ power }}/x)\,y = {{ a }}x$. Its integrating factor is
  $e^{\int ({{ power }}/x)\,dx} = x^{ {{ power }} }$, so

  $$\frac{d}{dx}\left(x^{ {{ power }} }y\right) = {{ a }}x^{ {{ next_power }} }$$

  Integrating, and dividing by the integrating factor,

  $$y = \frac{ {{ a }}x^2 }{ {{ last_power }} } + \frac{C}{x^{ {{ power }} } }$$

  The condition $y(1) = {{ start }}$ gives $C = {{ start }} - {{ coefficient }} = {{ constant }}$. Then

  $$y({{ x }}) = \frac{ {{ a }} \times {{ x }}^2 }{ {{ last_power }} } {% if constant < 0 %}-{% else %}+{% endif %} \frac{ {{ constant|abs }} }{ {{ x }}^{ {{ power }} } } = {{ value }}$$
examples:
  - source: scipy.integrate.solve_ivp on the printed equation.
    givens: {power: 2, a: 11, start: 7, x: 1.5}
    answers: {value: 8.07639}

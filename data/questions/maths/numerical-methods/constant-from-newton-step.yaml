title: Constant of an equation from one Newton–Raphson step
exams: [gate, ese]
difficulty: medium
level: multi-step
family: newton-step
givens:
  start: {from: 2, to: 5, step: 1, exact: true}
  a: {from: 2, to: 9, step: 1, exact: true}
  move: {of: [-0.4, -0.2, 0.2, 0.4, 0.5, -0.5, 0.6], exact: true}
unprinted: [move]
let:
  next: start + move
  slope: 3 * start^2 + a
  base: start^3 + a * start
  value: base + move * slope
text: |
  The Newton–Raphson method is applied to $x^3 + {{ a }}x - k = 0$. From the initial guess
  $x_0 = {{ start }}$, the first iteration gives $x_1 = {{ next }}$.
ask:
  value:
    prompt: The value of the constant $k$
    decimals: 1
    tolerance: 0.1
    options_between: ['0', 12 * value]
    slips:
      - value: base - move * slope
        why: The correction $f/f'$ is subtracted from the guess, not added.
      - value: base
        why: That would make the initial guess itself the root.
      - value: base + move * 3 * start^2
        why: The derivative of the linear term has been left out.
      - value: next^3 + a * next
        why: That substitutes $x_1$ in the equation; the first iterate is not the exact root.
      - value: start^3 + move * slope
        why: The linear term has been left out of $f(x_0)$.
solution: |
  The iteration $x_1 = x_0 - f(x_0)/f'(x_0)$ gives $f(x_0) = (x_0 - x_1)f'(x_0)$. Here
  $f(x_0) = {{ start }}^3 + {{ a }} \times {{ start }} - k = {{ base }} - k$ and $f'(x_0) = 3 \times {{ start }}^2 + {{ a }} = {{ slope }}$, so

  $$k = {{ base }} + ({{ next }} - {{ start }}) \times {{ slope }} = {{ value }}$$
examples:
  - source: sympy, making the tangent at the guess pass through the iterate.
    givens: {start: 2, a: 8, move: 0.6}
    answers: {value: 36}

title: Two steps of Euler's method
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  a: {from: 2, to: 7, step: 1, exact: true}
  b: {from: 2, to: 4, step: 1, exact: true}
  start: {from: 1, to: 5, step: 1, exact: true}
  width: {of: [0.1, 0.2, 0.25], exact: true}
let:
  end: 2 * width
  first: start + width * b * start
  second: first + width * (a * width + b * first)
  true_value: (start + a / b^2) * exp(b * end) - a * end / b - a / b^2
text: |
  The forward (explicit) Euler method, with a step size of {{ width }}, is applied to

  $$\frac{dy}{dx} = {{ a }}x + {{ b }}y, \qquad y(0) = {{ start }}$$
ask:
  second:
    prompt: The value that the method gives for $y({{ end }})$
    decimals: 3
    tolerance: 0.005
    slips:
      - value: first
        why: That is the value after one step, at $x = {{ width }}$.
      - value: true_value
        why: That is the exact solution, not Euler's estimate of it.
      - value: start + end * b * start
        why: That is one step of twice the size; the slope must be found afresh after the first step.
      - value: first + width * b * first
        why: The second step starts at $x = {{ width }}$, not at $x = 0$.
      - value: second + width * (a * end + b * second)
        why: That takes a third step, which goes past $x = {{ end }}$.
      - value: first + width * (a * end + b * first)
        why: That evaluates the second slope at $x = {{ end }}$; it is evaluated at the start of the step, $x = {{ width }}$.
      - value: first + (a * width + b * first)
        why: The second slope has not been multiplied by the step size.
solution: |
  Each step follows the slope at its start: $y_{n+1} = y_n + h\,f(x_n, y_n)$. Two steps of
  $h = {{ width }}$ reach $x = {{ end }}$:

  $$y_1 = {{ start }} + {{ width }}({{ a }} \times 0 + {{ b }} \times {{ start }}) = {{ first }}$$

  $$y_2 = {{ first }} + {{ width }}({{ a }} \times {{ width }} + {{ b }} \times {{ first }}) = {{ second|to('', 6) }}$$
examples:
  - source: numpy, squaring the step matrix of the equivalent autonomous linear system.
    givens: {a: 6, b: 4, start: 5, width: 0.25}
    answers: {second: 20.375}

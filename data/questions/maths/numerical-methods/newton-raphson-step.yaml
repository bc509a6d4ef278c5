title: One iteration of the Newton–Raphson method
exams: [gate, ese]
difficulty: easy
level: direct
family: newton-step
givens:
  a: {from: 2, to: 9, step: 1, exact: true}
  b: {from: 2, to: 45, step: 1, exact: true}
  guess: {from: 1, to: 3, step: 1, exact: true}
let:
  height: guess^3 + a * guess - b
  slope: 3 * guess^2 + a
  estimate: guess - height / slope
  radical: sqrt(b^2 / 4 + a^3 / 27)
  root: cbrt(radical + b / 2) - cbrt(radical - b / 2)
require: [abs(estimate - root) >= 0.03, abs(estimate - guess) <= 1]
text: >
  The real root of $x^3 + {{ a }}x - {{ b }} = 0$ is to be found by the Newton–Raphson method, starting from
  $x_0 = {{ guess }}$.
ask:
  estimate:
    prompt: The estimate of the root after the first iteration
    decimals: 3
    tolerance: 0.004
    options_between: ['0', '10']
    slips:
      - value: guess + height / slope
        why: The ratio $f/f'$ is subtracted from $x_0$, not added to it.
      - value: root
        why: That is the root itself, which one iteration does not reach.
      - value: guess - height / (3 * guess^2)
        why: That takes $f'(x) = 3x^2$, leaving out the derivative {{ a }} of the linear term.
      - value: guess - slope / height
        why: The correction is $f/f'$, not $f'/f$.
      - value: abs(height / slope)
        why: That is the magnitude of the correction, which must still be applied to $x_0$.
solution: |
  With $f(x) = x^3 + {{ a }}x - {{ b }}$ and $f'(x) = 3x^2 + {{ a }}$, the starting point gives
  $f({{ guess }}) = {{ height }}$ and $f'({{ guess }}) = {{ slope }}$. The tangent there meets the axis at

  $$x_1 = x_0 - \frac{f(x_0)}{f'(x_0)} = {{ guess }} {% if height < 0 %}+{% else %}-{% endif %} \frac{ {{ height|abs }} }{ {{ slope }} } = {{ estimate }}$$
examples:
  - source: scipy.optimize.newton, stopped after one iteration.
    givens: {a: 7, b: 36, guess: 3}
    answers: {estimate: 2.64706}

title: Point at which the mean value theorem holds
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  a: {from: 0, to: 2, step: 1, exact: true}
  b: {from: 4, to: 12, step: 1, exact: true}
  p: {from: 2, to: 9, step: 1, exact: true}
  q: {from: 1, to: 5, step: 1, exact: true}
spare: [p, q]
let:
  low: a^3 + p * a + q
  high: b^3 + p * b + q
  slope: (high - low) / (b - a)
  point: sqrt((slope - p) / 3)
text: The function $f(x) = x^3 + {{ p }}x + {{ q }}$ is defined on the interval $[{{ a }}, {{ b }}]$.
ask:
  point:
    prompt: The value of $c$ in the interval at which Lagrange's mean value theorem is satisfied
    decimals: 2
    tolerance: 0.02
    options_between: [a, b]
    slips:
      - value: (a + b) / 2
        why: The midpoint is the answer for a quadratic, but not for a cubic.
      - value: sqrt(slope / 3)
        why: The derivative of the linear term has been left out.
      - value: sqrt((slope - p) / 2)
        why: That takes the derivative of $x^3$ as $2x^2$; it is $3x^2$.
      - value: sqrt(slope - p) / 3
        why: That divides by 3 after taking the square root; $3c^2$ must be divided by 3 first.
      - value: sqrt((a^2 + b^2) / 3)
        why: That takes $(b^3 - a^3)/(b - a)$ as $a^2 + b^2$; it is $a^2 + ab + b^2$.
      - value: (b - a) / 2
        why: That is half the length of the interval; $c$ must be found from the slope of the chord.
solution: |
  By the mean value theorem on $[a, b]$, $f'(c) = [f(b) - f(a)]/(b - a)$. Here $f({{ b }}) = {{ high }}$ and
  $f({{ a }}) = {{ low }}$, so

  $$f'(c) = 3c^2 + {{ p }} = \frac{ {{ high }} - {{ low }} }{ {{ b }} - {{ a }} } = {{ slope }}$$

  The root that lies in the interval is $c = \sqrt{({{ slope }} - {{ p }})/3} = {{ point }}$.
examples:
  - source: scipy, finding where the curve lies farthest below its chord.
    givens: {a: 0, b: 11, p: 8, q: 2}
    answers: {point: 6.350854}

title: One iteration of the Gauss–Seidel method
exams: [gate, ese]
difficulty: easy
level: multi-step
givens:
  d: {of: [5, 8, 10], length: 3, exact: true}
  p: {of: [2, 3], exact: true}
  q: {of: [2, 3], exact: true}
  b: {from: 12, to: 40, step: 2, length: 3, exact: true}
let:
  x: b[0] / d[0]
  y: (b[1] - p * x) / d[1]
  z: (b[2] - x + q * y) / d[2]
require:
  - y > 0.5
text: |
  The Gauss–Seidel method is applied to the following system, updating $x$, $y$ and $z$ in that order
  and starting from $x = y = z = 0$.

  $$\begin{aligned} {{ d[0] }}x + y + 2z &= {{ b[0] }} \\ {{ p }}x + {{ d[1] }}y - z &= {{ b[1] }} \\ x - {{ q }}y + {{ d[2] }}z &= {{ b[2] }} \end{aligned}$$
ask:
  z:
    prompt: The value of $z$ after the first iteration
    decimals: 2
    tolerance: 0.01
    options_between: ['0', 12 * z]
    slips:
      - value: b[2] / d[2]
        why: That is the Jacobi value, which does not use the new $x$ and $y$.
      - value: (b[2] - x + q * b[1] / d[1]) / d[2]
        why: That finds $y$ with $x = 0$; the new value of $x$ must be used.
      - value: (b[2] - x - q * y) / d[2]
        why: That subtracts ${{ q }}y$; this term becomes positive when taken to the right side.
      - value: (b[2] + x + q * y) / d[2]
        why: That adds $x$; this term becomes negative when taken to the right side.
      - value: y
        why: That is the value of $y$.
      - value: x
        why: That is the value of $x$.
      - value: (b[2] - x) / d[2]
        why: That uses the new $x$ but keeps $y = 0$; the new $y$ must be used too.
solution: |
  Each equation is solved for its diagonal unknown, using the latest values of the others (zero for those not yet updated):

  $$x = {{ b[0] }}/{{ d[0] }} = {{ x }}, \qquad y = \frac{ {{ b[1] }} - {{ p }} \times {{ x }} }{ {{ d[1] }} } = {{ y }}$$

  $$z = \frac{ {{ b[2] }} - {{ x }} + {{ q }} \times {{ y }} }{ {{ d[2] }} } = {{ z }}$$
examples:
  - source: numpy, solving with the lower triangle of the matrix.
    givens: {d: [5, 10, 5], p: 3, q: 2, b: [26, 24, 30]}
    answers: {z: 5.296}

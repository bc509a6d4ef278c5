title: Initial slope for which a solution stays bounded
exams: [gate, ese]
difficulty: medium
level: insight
family: second-order-real-roots
givens:
  m: {from: 1, to: 6, step: 1, exact: true}
  n: {from: 3, to: 9, step: 1, exact: true}
  start: {from: 2, to: 12, step: 1, exact: true}
unprinted: [m, n]
let:
  b: n - m
  c: m * n
  slope: -n * start
require:
  - b >= 2
text: The solution of $y'' + {{ b }}y' - {{ c }}y = 0$ with $y(0) = {{ start }}$ remains bounded as $x \to \infty$.
ask:
  slope:
    prompt: The value of $y'(0)$
    tolerance: exact
    slips:
      - value: m * start
        why: That slope leaves only the growing exponential.
      - value: -m * start
        why: The roots of the auxiliary equation have been given the wrong signs.
      - value: '0'
        why: A zero slope leaves some of the growing exponential in the solution.
      - value: -n
        why: That is the root alone; the slope is the root multiplied by $y(0)$.
      - value: -b * start
        why: That uses the sum of the roots in place of the negative root.
      - value: -c * start
        why: That uses the product of the roots in place of the negative root.
solution: |
  The auxiliary equation $m^2 + {{ b }}m - {{ c }} = (m - {{ m }})(m + {{ n }}) = 0$ gives
  $y = C_1e^{ {% if m > 1 %}{{ m }}{% endif %}x} + C_2e^{-{{ n }}x}$. The first term grows without bound, so $C_1$ must be zero, and then
  $C_2 = y(0) = {{ start }}$. Hence $y = {{ start }}e^{-{{ n }}x}$, and $y'(0) = -{{ n }} \times {{ start }} = {{ slope }}$.
examples:
  - source: Shooting with scipy, for the slope that brings y to zero far from the start.
    givens: {m: 1, n: 8, start: 10}
    answers: {slope: -80}

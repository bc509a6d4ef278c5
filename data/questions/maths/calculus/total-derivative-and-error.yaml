title: Maximum percentage error in a product of powers
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  a: {of: [2, 3], exact: true}
  b: {from: 2, to: 4, step: 1, exact: true}
  ex: {from: 0.2, to: 1, step: 0.2, exact: true}
  ey: {from: 0.4, to: 1.2, step: 0.2, exact: true}
  ez: {from: 0.1, to: 0.5, step: 0.1, exact: true}
let:
  error: a * ex + ey / 2 + b * ez
text: |
  A quantity is calculated from $Q = \dfrac{x^{ {{ a }} }\sqrt{y}}{z^{ {{ b }} }}$. The measured values of $x$,
  $y$ and $z$ may be in error by ±{{ ex }}%, ±{{ ey }}% and ±{{ ez }}%, respectively.
ask:
  error:
    prompt: To first order, the maximum percentage error in $Q$
    decimals: 1
    tolerance: 0.05
    options_between: ['0', 12 * error]
    slips:
      - value: abs(a * ex + ey / 2 - b * ez)
        why: That subtracts the error in $z$; each error may have either sign, so for the maximum all three are added.
      - value: ex + ey + ez
        why: That adds the three errors as they are; each must be multiplied by the power of its variable.
      - value: error + ey / 2
        why: That takes the full error in $y$; the square root halves it.
      - value: error + 1.5 * ey
        why: That doubles the error in $y$; a square root is the power 1/2, so the error is halved.
      - value: sqrt((a * ex)^2 + (ey / 2)^2 + (b * ez)^2)
        why: The root of the sum of squares is a probable error, not the maximum.
solution: |
  Take logarithms and form the total differential:

  $$\frac{dQ}{Q} = {{ a }}\frac{dx}{x} + \frac{1}{2}\frac{dy}{y} - {{ b }}\frac{dz}{z}$$

  In the worst case all three terms add, and the percentage is
  ${{ a }} \times {{ ex }} + 0.5 \times {{ ey }} + {{ b }} \times {{ ez }} = {{ error }}$.
examples:
  - source: The worst of all eight sign combinations, with the errors scaled down to stay linear.
    givens: {a: 2, b: 3, ex: 1, ey: 0.4, ez: 0.1}
    answers: {error: 2.5}

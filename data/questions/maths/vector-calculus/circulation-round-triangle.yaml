title: Line integral round a triangle by Green's theorem
exams: [gate]
difficulty: medium
level: multi-step
givens:
  a: {from: 2, to: 7, step: 1, exact: true}
  b: {from: 2, to: 5, step: 1, exact: true}
  c: {from: 2, to: 9, step: 1, exact: true}
  base: {from: 1, to: 6, step: 1, exact: true}
  height: {from: 2, to: 6, step: 1, exact: true}
let:
  twice_b: 2 * b
  factor: c + 2 * b
  moment: base * height^2 / 6
  integral: factor * moment
require: [base != height, (base * height^2) % 6 == 0]
text: |
  The path $C$ runs once anticlockwise round the triangle whose vertices are $(0, 0)$,
  $({{ base }}, 0)$ and $(0, {{ height }})$. Let

  $$I = \oint_C \left[({{ a }}x^2 - {{ b }}y^2)\,dx + {{ c }}xy\,dy\right]$$
ask:
  integral:
    prompt: The value of $I$
    tolerance: exact
    # The sense of the path fixes the sign, so a negative option is a fair trap.
    options_between: ['-2 * integral', '10 * integral']
    slips:
      - value: (c - 2 * b) * moment
        why: That uses $\partial N/\partial x + \partial M/\partial y$; Green's theorem has their difference.
      - value: -integral
        why: That is the value for the clockwise sense.
      - value: 3 * integral
        why: That integrates over the whole rectangle; the sloping side limits the region.
      - value: 2 * integral
        why: The centroid is a third of the height above the base, not two thirds.
      - value: factor * base^2 * height / 6
        why: The integrand is a multiple of $y$, so the centroid's $y$ is needed, not its $x$.
solution: |
  With $M = {{ a }}x^2 - {{ b }}y^2$ and $N = {{ c }}xy$, Green's theorem for the triangle $R$ gives

  $$I = \iint_R \left(\frac{\partial N}{\partial x} - \frac{\partial M}{\partial y}\right) dA = \iint_R ({{ c }}y + {{ twice_b }}y)\,dA = {{ factor }}\iint_R y\,dA$$

  The last integral is the area of the triangle times the height of its centroid:

  $$I = {{ factor }} \times \frac{ {{ base }} \times {{ height }} }{2} \times \frac{ {{ height }} }{3} = {{ integral }}$$
examples:
  - source: scipy.integrate.quad along the three sides, without Green's theorem.
    givens: {a: 6, b: 5, c: 9, base: 5, height: 6}
    answers: {integral: 570}

title: Contour integral round a double pole
exams: [gate]
difficulty: hard
level: multi-step
givens:
  a: {from: 2, to: 6, step: 1, exact: true}
  b: {from: 1, to: 9, step: 1, exact: true}
  inner: {from: 1, to: 3, step: 1, exact: true}
  radius: {from: 2, to: 4, step: 1, exact: true}
  outer: {from: 3, to: 6, step: 1, exact: true}
let:
  twice_a: 2 * a
  gap: inner + outer
  top: a * inner^2 + b
  top_slope: 2 * a * inner
  residue: (top_slope * gap - top) / gap^2
  multiple: 2 * residue
require: [inner < radius, radius < outer, multiple >= 1]
text: |
  The circle $|z| = {{ radius }}$ in the complex plane, traversed once anticlockwise, is the contour $C$.
  With $i = \sqrt{-1}$,

  $$\oint_C \frac{ {{ a }}z^2 + {{ b }} }{(z - {{ inner }})^2(z + {{ outer }})}\,dz = k\pi i$$
ask:
  multiple:
    prompt: The value of $k$
    decimals: 2
    tolerance: 0.01
    options_between: ['0', '20 * multiple']
    slips:
      - value: residue
        why: That is the residue; the integral is $2\pi i$ times it.
      - value: 2 * a
        why: That counts both poles, but $z = -{{ outer }}$ lies outside the circle.
      - value: 2 * top / gap
        why: The pole is of order two, so the rest of the integrand must be differentiated once.
      - value: 2 * (a * outer^2 + b) / gap^2
        why: That uses the residue at the pole outside the circle in place of the one inside.
      - value: 2 * (top_slope * gap + top) / gap^2
        why: The quotient rule has a minus sign between its two terms.
      - value: '2 * (a * inner * gap - top) / gap^2'
        why: 'The derivative of $z^2$ is $2z$, not $z$.'
solution: |
  Only the poles within the circle $|z| = {{ radius }}$ count. The double pole $z = {{ inner }}$ lies inside $C$, and the simple pole $z = -{{ outer }}$ lies outside it.
  At a double pole $z_0$, the residue is the derivative of $(z - z_0)^2f(z)$, where $f$ is the integrand. Here it is the value at $z = {{ inner }}$ of

  $$\frac{d}{dz}\left(\frac{ {{ a }}z^2 + {{ b }} }{z + {{ outer }}}\right) = \frac{ {{ twice_a }}z(z + {{ outer }}) - ({{ a }}z^2 + {{ b }})}{(z + {{ outer }})^2}$$

  $$\text{Residue} = \frac{ {{ top_slope }} \times {{ gap }} - {{ top }} }{ {{ gap }}^2 } = {{ residue|to('', 6) }}$$

  By the residue theorem the integral is $2\pi i$ times this, so $k = 2 \times {{ residue|to('', 6) }} = {{ multiple|to('', 5) }}$.
examples:
  - source: numpy, summing the integrand at 2000 points round the circle.
    givens: {a: 5, b: 8, inner: 3, radius: 4, outer: 6}
    answers: {multiple: 5.35802}

title: Integral round a drawn contour that encloses one pole
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  a: {from: 1, to: 4, step: 1, exact: true}
  b: {from: 1, to: 3, step: 1, exact: true}
  left: {from: -3, to: -1, step: 1, exact: true}
  right: {from: 1, to: 4, step: 1, exact: true}
  sense: {of: [1, -1], exact: true}
  at_a: {from: 2, to: 7, step: 1, exact: true}
  at_b: {from: 2, to: 7, step: 1, exact: true}
unprinted: [at_a, at_b]
let:
  p: at_a + at_b
  q: at_a * b - at_b * a
  inside: at_a if a <= right else at_b
  pole: a if a <= right else -b
  value: 2 * sense * inside
require:
  - (a <= right) != (-b >= left)
  - q > 0
  - at_a != at_b
text: |
  For the closed contour $C$ shown, traversed once in the sense of the arrows,

  $$\oint_C \frac{ {{ p }}z + {{ q }} }{(z - {{ a }})(z + {{ b }})}\,dz = k\pi i$$
figure: maths.sketches.rectangular_contour
ask:
  value:
    prompt: The value of $k$
    tolerance: exact
    slips:
      - value: -value
        why: The sense of travel has been taken the wrong way; anticlockwise is positive.
      - value: 2 * sense * p
        why: That adds the residues at both poles; only the pole inside the contour contributes.
      - value: 2 * sense * (p - inside)
        why: That uses the pole outside the contour.
      - value: value / 2
        why: The residue is multiplied by $2\pi i$, not by $\pi i$.
      - value: '0'
        why: The integrand has a pole inside the contour, so Cauchy's theorem does not give zero.
solution: |
  Of the poles $z = {{ a }}$ and $z = -{{ b }}$, only $z = {{ pole }}$ lies inside $C$. The residue at a simple
  pole $z_0$ is the limit of $(z - z_0)$ times the integrand as $z \to z_0$:

  $${% if pole == a %}\frac{ {{ p }} \times {{ a }} + {{ q }} }{ {{ a }} + {{ b }} }{% else %}\frac{ {{ p }} \times (-{{ b }}) + {{ q }} }{-{{ b }} - {{ a }} }{% endif %} = {{ inside }}$$

  The contour runs
  {% if sense == 1 %}anticlockwise, so the integral is $2\pi i${% else %}clockwise, so the integral is
  $-2\pi i${% endif %} times the residue (by the residue theorem), and $k = {{ value }}$.
examples:
  - source: Numerical integration along the four sides of the contour.
    givens: {a: 1, b: 3, left: -1, right: 2, sense: -1, at_a: 6, at_b: 4}
    answers: {value: -12}

title: Contour integral of a function that is not analytic
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  a: {from: 2, to: 7, step: 1, exact: true}
  b: {from: 2, to: 7, step: 1, exact: true}
  c: {from: 1, to: 4, step: 1, exact: true}
  r: {from: 2, to: 5, step: 1, exact: true}
spare: [a, c]
let:
  value: 2 * b * r^2
require:
  - a != b
text: |
  $C$ is the circle $|z - {{ c }}| = {{ r }}$, traversed once anticlockwise, and $\bar z$ is the conjugate of
  $z$. It is given that

  $$\oint_C ({{ a }}z + {{ b }}\bar z)\,dz = k\pi i$$
ask:
  value:
    prompt: The value of $k$
    tolerance: exact
    options_between: [-2 * value, 12 * value]
    slips:
      - value: '0'
        why: The conjugate is not analytic, so Cauchy's theorem does not apply to it.
      - value: 2 * (a + b) * r^2
        why: The term in $z$ is analytic and contributes nothing.
      - value: 2 * b * r
        why: That uses the radius only once; both $\bar z$ and $dz$ contain it as a factor.
      - value: b * r^2
        why: That takes the integral of $\bar z$ as $i$ times the area enclosed; it is $2i$ times the area.
      - value: 4 * b * r^2
        why: That takes the integral of $\bar z$ as $4i$ times the area enclosed; it is $2i$ times the area.
      - value: 2 * a * r^2
        why: That takes the term in $z$ to contribute and the term in $\bar z$ to vanish; it is the other way round.
      - value: -value
        why: That holds for the clockwise sense.
solution: |
  The term ${{ a }}z$ is analytic, so its integral is zero by Cauchy's theorem. The conjugate is not analytic, and must be integrated directly.
  On the circle, $z = {{ c }} + {{ r }}e^{i\theta}$, so $\bar z = {{ c }} + {{ r }}e^{-i\theta}$ and $dz = {{ r }}ie^{i\theta}d\theta$.
  Since $e^{i\theta}$ integrates to zero over a full turn, the position of the centre does not matter:

  $$\oint_C \bar z\,dz = \int_0^{2\pi} \left({{ c }} \times {{ r }}ie^{i\theta} + {{ r }}^2 i\right)d\theta = 2\pi i \times {{ r }}^2$$

  Hence $k = {{ b }} \times 2 \times {{ r }}^2 = {{ value }}$.
examples:
  - source: The integral summed numerically round the circle.
    givens: {a: 2, b: 7, c: 4, r: 3}
    answers: {value: 126}

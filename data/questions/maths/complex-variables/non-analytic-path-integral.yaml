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
        why: Both $\bar z$ and $dz$ bring a factor of the radius.
      - value: b * r^2
        why: The integral of $\bar z$ is $2i$ times the area enclosed.
      - value: -value
        why: That holds for the clockwise sense.
solution: |
  The term in $z$ is analytic and gives zero. On the circle, $z = {{ c }} + {{ r }}e^{i\theta}$, so
  $\bar z = {{ c }} + {{ r }}e^{-i\theta}$ and $dz = {{ r }}ie^{i\theta}d\theta$. The constant also integrates to
  zero, which leaves $\oint \bar z\,dz = 2\pi i \times {{ r }}^2$. Hence
  $k = 2 \times {{ b }} \times {{ r }}^2 = {{ value }}$.
examples:
  - source: The integral summed numerically round the circle.
    givens: {a: 2, b: 7, c: 4, r: 3}
    answers: {value: 126}

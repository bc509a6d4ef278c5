title: Where a particle leaves a smooth dome
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  radius: {from: 0.8, to: 3, step: 0.1, unit: m}
  speed: {from: 1, to: 4, step: 0.25, unit: m/s}
let:
  ratio: speed^2 / (g * radius)
  angle: acos((2 + ratio) / 3)
  cosine: (2 + ratio) / 3
require: [ratio < 0.75, ratio > 0.2]
text: >
  A particle is given a horizontal speed $u = {{ speed }}$ at the top of a fixed smooth hemisphere of radius
  {{ radius }}. Take $g = 9.81$ m/s².
figure: mechanics.dynamics.dome
ask:
  angle:
    prompt: The angle $\theta$ at which it leaves the surface
    unit: degree
    decimals: 1
    slips:
      - {value: acos(2 / 3), why: That holds for a particle that starts from rest.}
      - {value: 90° - angle, why: 'This is the angle from the horizontal; $\theta$ is measured from the vertical.'}
      - {value: acos(ratio), why: 'This uses the initial speed $u$ in $v^2 = gR\cos\theta$, but the particle gains speed as it descends.'}
      - {value: acos((2 + 2 * ratio) / 3), why: 'The initial kinetic energy is $mu^2/2$, not $mu^2$.'}
      - {value: acos((1 + ratio) / 2), why: 'The gain in $v^2$ is $2gh$, not $gh$.'}
solution: |
  Along the radius, $mg\cos\theta - N = mv^2/R$. The particle leaves the surface when the normal reaction $N$ is zero, that is, when $v^2 = gR\cos\theta$.

  It has then descended $R(1 - \cos\theta)$, so conservation of energy gives $v^2 = u^2 + 2gR(1 - \cos\theta)$. Equating the two, $3gR\cos\theta = u^2 + 2gR$:

  $$\cos\theta = \frac{2}{3} + \frac{u^2}{3gR} = \frac{2}{3} + \frac{ {{ speed|num }}^2}{3 \times 9.81 \times {{ radius|num }} } = {{ cosine }}, \qquad \theta = {{ angle }}$$
examples:
  - source: The motion integrated numerically until the normal force vanishes.
    givens: {radius: 2.7 m, speed: 3.25 m/s}
    answers: {angle: 36.909 degree}

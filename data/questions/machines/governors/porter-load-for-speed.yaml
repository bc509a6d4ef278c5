title: Central load of a Porter governor
exams: [gate, ese, rpsc]
difficulty: medium
level: direct
family: porter-speed
givens:
  ball: {from: 2, to: 6, step: 0.5, unit: kg}
  height: {from: 160, to: 240, step: 20, unit: mm}
  speed: {from: 140, to: 200, step: 10, unit: rpm}
let:
  omega: {formula: speed, unit: rad/s}
  load: {formula: ball * (omega^2 * height / g - 1), unit: kg}
text: A Porter governor has equal arms and links, all pivoted on the axis. Each ball has a mass of {{ ball }}. Its height is to be {{
  height }} at {{ speed }}. Neglect friction, and take $g$ = 9.81 m/s².
ask:
  load:
    prompt: The mass required on the sleeve
    unit: kg
    slips:
      - {value: load + ball, why: That is the sum of the central mass and one ball.}
      - {value: load / 2, why: 'Each side takes half the load, but the sleeve moves twice as far as the balls.'}
      - {value: 2 * load, why: 'The sleeve rises twice as far as the balls, so the load counts in full.'}
      - {value: load - ball, why: 'The mass of one ball is deducted, not of two.'}
solution: |
  The angular speed is

  $$\omega = \frac{2\pi N}{60} = \frac{2\pi \times {{ speed|num }} }{60} = {{ omega }}$$
  ---
  With equal arms and links pivoted on the axis, $\omega^2h = g(m + M)/m$:

  $$M = {{ ball }}  \times \left(\frac{\left({{ omega }} \right)^{2} \times {{ height }} }{9.81\,\mathrm{m/s^2}} - 1\right) = {{ load }}$$
examples:
  - source: The potential energy of balls and sleeve made stationary numerically, with arms of 300 mm.
    givens: {ball: 4.5 kg, height: 240 mm, speed: 140 rpm}
    answers: {load: 19.163 kg}

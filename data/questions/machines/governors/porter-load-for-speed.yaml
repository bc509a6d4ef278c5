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
      - {value: load / 2, why: 'This uses $m + 2M$ in place of $m + M$; each side of the governor carries only half the central load.'}
      - {value: 2 * load, why: 'This uses $m + M/2$ in place of $m + M$; the sleeve rises twice as far as the balls, so the load counts in full.'}
      - {value: load - ball, why: 'This uses $2m + M$ in place of $m + M$; the equilibrium is that of one ball, so only one is deducted.'}
solution: |
  The angular speed is

  $$\omega = \frac{2\pi N}{60} = \frac{2\pi \times {{ speed|num }} }{60} = {{ omega }}$$
  ---
  Let $m$ be the mass of a ball, $M$ that on the sleeve and $h$ the height. With equal arms and links pivoted on
  the axis, the equilibrium of one ball at radius $r$ gives $m\omega^2r = (m + M)g\,r/h$. Solving for $M$,

  $$M = m\left(\frac{\omega^2h}{g} - 1\right) = {{ ball|num }} \times \left(\frac{ {{ omega|num }}^2 \times {{ height|si }} }{9.81} - 1\right) = {{ load }}$$
examples:
  - source: The potential energy of balls and sleeve made stationary numerically, with arms of 300 mm.
    givens: {ball: 4.5 kg, height: 240 mm, speed: 140 rpm}
    answers: {load: 19.163 kg}

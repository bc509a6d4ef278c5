title: Launch speed from where a projectile lands
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: projectile-from-height
givens:
  height: {from: 20, to: 60, step: 5, unit: m}
  reach: {from: 60, to: 140, step: 10, unit: m}
  angle: {of: [20, 30, 40, 45], unit: degree}
let:
  fall: {formula: height + reach * tan(angle), unit: m}
  time: {formula: sqrt(2 * fall / g), unit: s}
  speed: reach / (time * cos(angle))
text: >
  A stone is thrown at {{ angle }} above the horizontal from a cliff {{ height }} high. It hits the sea at a
  horizontal distance of {{ reach }}. Neglect air resistance, and take $g = 9.81$ m/s².
ask:
  speed:
    prompt: The speed of projection
    unit: m/s
    decimals: 1
    slips:
      - {value: sqrt(g * reach / sin(2 * angle)), why: The range formula holds only on level ground.}
      - {value: reach / time, why: 'This is $x/t = u\cos\theta$, only the horizontal component of the velocity of projection.'}
      - {value: reach / sqrt(2 * height / g), why: That holds for a horizontal throw.}
      - {value: speed * sqrt(2), why: 'The fall under gravity is $gt^2/2$, not $gt^2$.'}
      - {value: speed * sin(angle), why: 'This is $u\sin\theta$, only the vertical component of the velocity of projection.'}
solution: |
  The horizontal velocity is constant, so $x = ut\cos\theta$. Vertically, with upwards positive, $-h = ut\sin\theta - gt^2/2$. Since $ut\sin\theta = x\tan\theta$,

  $$\frac{gt^2}{2} = h + x\tan\theta = {{ height|num }} + {{ reach|num }} \tan {{ angle }} = {{ fall }}$$

  $$t = \sqrt{\frac{2 \times {{ fall|num }} }{9.81}} = {{ time }}$$

  $$u = \frac{x}{t\cos\theta} = \frac{ {{ reach|num }} }{ {{ time|num }} \cos {{ angle }} } = {{ speed }}$$
examples:
  - source: Shooting on the numerically integrated flight.
    givens: {height: 55 m, reach: 120 m, angle: 45 degree}
    answers: {speed: 28.412 m/s}

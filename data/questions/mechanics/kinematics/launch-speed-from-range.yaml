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
      - {value: reach / time, why: That is the horizontal component.}
      - {value: reach / sqrt(2 * height / g), why: That holds for a horizontal throw.}
      - {value: speed * sqrt(2), why: 'The fall under gravity is $gt^2/2$, not $gt^2$.'}
      - {value: speed * sin(angle), why: That is the vertical component.}
solution: |
  The stone lands ${{ height|num }} + {{ reach|num }} \tan {{ angle }} = {{ fall }}$ below its line of projection.
  This is $gt^2/2$, so $t = {{ time }}$. The horizontal speed is constant:

  $$u = \frac{ {{ reach|num }} }{ {{ time|num }} \cos {{ angle }} } = {{ speed }}$$
examples:
  - source: Shooting on the numerically integrated flight.
    givens: {height: 55 m, reach: 120 m, angle: 45 degree}
    answers: {speed: 28.412 m/s}

title: Skidding speed on a banked curve
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  radius: {from: 60, to: 200, step: 20, unit: m}
  bank: {from: 6, to: 16, step: 2, unit: degree}
  friction: {from: 0.25, to: 0.5, step: 0.05}
let:
  ratio: (tan(bank) + friction) / (1 - friction * tan(bank))
  speed: sqrt(ratio * g * radius)
text: >
  A car negotiates a curve of radius {{ radius }} on a road banked at {{ bank }}. The coefficient of friction is
  {{ friction }}, and the car does not overturn. Take $g = 9.81$ m/s².
ask:
  speed:
    prompt: The maximum speed at which it does not skid
    unit: m/s
    decimals: 1
    slips:
      - {with: {friction: 0}, why: That is the speed at which no friction is needed.}
      - {with: {bank: 0°}, why: That holds for a level road.}
      - {value: sqrt(g * radius * tan(bank)) + sqrt(friction * g * radius), why: The speeds due to banking and to friction do not add.}
      - {value: sqrt(2) * speed, why: 'The radius, not the diameter, sets the acceleration.'}
      - {value: sqrt(g * radius * (tan(bank) + friction) / (1 + friction * tan(bank))), why: 'This has $1 + \mu\tan\theta$ in the denominator; friction acts down the slope, so it is $1 - \mu\tan\theta$.'}
solution: |
  At the maximum speed the car is about to skid outwards, so the friction $\mu N$ acts down the slope $\theta$. Divide the horizontal equation $N(\sin \theta + \mu\cos \theta) = mv^2/R$
  by the vertical one, $N(\cos \theta - \mu\sin \theta) = mg$:

  $$\frac{v^2}{gR} = \frac{\tan\theta + \mu}{1 - \mu\tan\theta} = \frac{\tan {{ bank }} + {{ friction }} }{1 - {{ friction }} \tan {{ bank }} } = {{ ratio }}$$

  $$v = \sqrt{ {{ ratio }} \times 9.81 \times {{ radius|num }} } = {{ speed }}$$
examples:
  - source: Root finding on the forces along and normal to the road.
    givens: {radius: 180 m, bank: 14 degree, friction: 0.35}
    answers: {speed: 34.051 m/s}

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
  A car takes a curve of radius {{ radius }} on a road banked at {{ bank }}. The coefficient of friction is
  {{ friction }}, and the car is too low to overturn. Take $g = 9.81$ m/s².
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
      - {value: sqrt(g * radius * (tan(bank) + friction) / (1 + friction * tan(bank))), why: 'Friction acts down the slope, so it raises the normal force.'}
solution: |
  At the limit friction acts down the slope. Divide the horizontal equation $N(\sin \theta + \mu\cos \theta) = mv^2/R$
  by the vertical one, $N(\cos \theta - \mu\sin \theta) = mg$:

  $$\frac{v^2}{gR} = \frac{\tan {{ bank }} + {{ friction }} }{1 - {{ friction }} \tan {{ bank }} } = {{ ratio }}, \qquad v = \sqrt{ {{ ratio }} \times 9.81 \times {{ radius|num }} } = {{ speed }}$$
examples:
  - source: Root finding on the forces along and normal to the road.
    givens: {radius: 180 m, bank: 14 degree, friction: 0.35}
    answers: {speed: 34.051 m/s}

title: Total distance of a bouncing ball
exams: [gate, ese]
difficulty: medium
level: multi-step
family: impact
givens:
  height: {from: 1, to: 8, step: 0.2, unit: m}
  restitution: {from: 0.5, to: 0.85, step: 0.05}
let:
  distance: height * (1 + restitution^2) / (1 - restitution^2)
text: >
  A ball is dropped from a height of {{ height }} on to a fixed level floor. The coefficient of restitution is
  {{ restitution }}. Neglect air resistance.
ask:
  distance:
    prompt: The total distance that it travels before it stops bouncing
    unit: m
    decimals: 2
    slips:
      - {value: height / (1 - restitution^2), why: That counts the falls only.}
      - {value: height * (1 + restitution) / (1 - restitution), why: 'Each height is $e^2$ times the one before, not $e$ times.'}
      - {value: distance + height, why: The first height is travelled only once.}
      - {value: distance - height, why: The first fall was left out.}
solution: |
  Each rebound height is $e^2$ times the one before, and is travelled twice. Sum the geometric series:

  $$s = h + \frac{2he^2}{1 - e^2} = {{ height|num }} \times \frac{1 + {{ restitution }}^2}{1 - {{ restitution }}^2} = {{ distance }}$$
examples:
  - source: The first 200 bounces added from their rebound speeds.
    givens: {height: 7 m, restitution: 0.8}
    answers: {distance: 31.889 m}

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
      - {value: 'height * (1 + restitution^4) / (1 - restitution^4)', why: 'This takes each height as $e^4$ times the one before; it is $e^2$ times.'}
      - {value: 'height * (1 + 2 * restitution^2)', why: 'This stops after the first rebound; all the later rebounds must be added.'}
      - {value: height / (1 - restitution^2), why: 'This sums the falls only; every rebound is also a rise through the same height.'}
      - {value: height * (1 + restitution) / (1 - restitution), why: 'Each height is $e^2$ times the one before, not $e$ times.'}
      - {value: distance + height, why: 'This counts the initial height twice, but the ball only falls through it.'}
      - {value: distance - height, why: 'This sums the rebounds only; the initial fall must be added.'}
solution: |
  Each impact multiplies the speed by $e$. Height is proportional to the square of the speed, so the rebound heights are $e^2h$, $e^4h$, and so on. Each is travelled twice, up and down. Summing the geometric series,

  $$s = h + 2h(e^2 + e^4 + \cdots) = h + \frac{2he^2}{1 - e^2} = h\,\frac{1 + e^2}{1 - e^2}$$

  $$s = {{ height|num }} \times \frac{1 + {{ restitution }}^2}{1 - {{ restitution }}^2} = {{ distance }}$$
examples:
  - source: The first 200 bounces added from their rebound speeds.
    givens: {height: 7 m, restitution: 0.8}
    answers: {distance: 31.889 m}

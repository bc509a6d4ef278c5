title: Cam speed for a limit on acceleration
exams: [gate, ese, rpsc]
difficulty: medium
level: direct
family: harmonic-follower
givens:
  lift: {from: 20, to: 50, step: 5, unit: mm}
  rise:
    of: [90, 100, 120, 135, 150]
    unit: degree
  limit: {from: 20, to: 80, step: 10, unit: m/s^2}
let:
  omega: {formula: rise / pi * sqrt(2 * limit / lift), unit: rad/s}
text: A cam raises its follower by {{ lift }} with simple harmonic motion in {{ rise }} of rotation. The follower's acceleration during
  the rise must not exceed {{ limit }}.
ask:
  omega:
    prompt: The maximum angular speed of the cam
    unit: rad/s
    slips:
      - {value: omega / sqrt(2), why: 'This takes the whole lift as the amplitude; the amplitude is half the lift.'}
      - {value: omega * pi / rise, why: 'That is $\pi\omega/\beta$, the circular frequency of the follower''s motion, not the cam speed.'}
      - {value: omega / 2, why: 'The rise is half a harmonic cycle, not a whole one.'}
      - {value: omega * pi / sqrt(8), why: 'This uses $a = 4h\omega^2/\beta^2$, which holds for uniform acceleration and retardation.'}
solution: |
  A harmonic rise $h$ in the cam angle $\beta$ is half a cycle, with amplitude $h/2$ and circular frequency $\pi\omega/\beta$. The maximum acceleration,
  at the two ends, is therefore $a_{\max} = (h/2)(\pi\omega/\beta)^2$. Solving for the cam speed, with $\beta/\pi = {{ rise|num }}/180$,

  $$\omega = \frac{\beta}{\pi}\sqrt{\frac{2a_{\max} }{h} } = \frac{ {{ rise|num }} }{180}\sqrt{\frac{2 \times {{ limit|num }} }{ {{ lift|si }} } } = {{ omega }}$$
examples:
  - source: The lift differentiated numerically.
    givens: {lift: 35 mm, rise: 90 degree, limit: 30 m/s^2}
    answers: {omega: 20.702 rad/s}

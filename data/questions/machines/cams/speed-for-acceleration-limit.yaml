title: Cam speed for a limit on acceleration
exams: [gate, ese, rpsc]
difficulty: medium
level: direct
family: harmonic-follower
givens:
  lift: {from: 20, to: 50, step: 5, unit: mm}
  rise:
    of: [90, 100, 120, 150]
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
      - {value: omega / sqrt(2), why: The amplitude is half the lift.}
      - {value: omega * pi / rise, why: That is the circular frequency of the follower's motion.}
      - {value: omega / 2, why: 'The rise is half a harmonic cycle, not a whole one.'}
      - {value: omega * pi / sqrt(8), why: That is for uniform acceleration and retardation.}
solution: |
  The acceleration is greatest at the two ends of a harmonic rise, where $a_{max} = (h/2)(\pi\omega/\beta)^2$:

  $$\omega = \frac{ {{ rise|num }} }{180}\sqrt{\frac{2 \times {{ limit|num }} }{ {{ lift|si }} }} = {{ omega }}$$
examples:
  - source: The lift differentiated numerically.
    givens: {lift: 35 mm, rise: 90 degree, limit: 30 m/s^2}
    answers: {omega: 20.702 rad/s}

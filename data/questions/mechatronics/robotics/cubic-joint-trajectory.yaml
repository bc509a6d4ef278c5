title: Peak speed and acceleration of a cubic trajectory
exams: [gate, ese]
difficulty: medium
level: multi-step
family: joint-trajectory
givens:
  start: {from: 10, to: 40, step: 5, unit: degree}
  end: {from: 70, to: 140, step: 10, unit: degree}
  time: {from: 1.5, to: 4, step: 0.5, unit: s}
let:
  travel: {formula: end - start, unit: degree}
  speed: {formula: 1.5 * travel / time, unit: degree/s}
  acceleration: {formula: 6 * travel / time^2, unit: degree/s^2}
text: |
  A robot joint moves from rest at {{ start }} to rest at {{ end }} in {{ time }}. Its angle is a cubic polynomial in time.
ask:
  speed:
    prompt: The maximum angular speed
    unit: degree/s
    decimals: 1
    slips:
      - value: travel / time
        why: That is the average speed.
      - value: 2 * travel / time
        why: That holds for constant acceleration and then constant deceleration.
      - value: 3 * travel / time
        why: The cubic term is left out of the speed.
      - value: 1.5 * end / time
        why: The travel is the difference of the two angles.
  acceleration:
    prompt: The maximum angular acceleration
    unit: degree/s^2
    decimals: 1
    slips:
      - value: acceleration / 2
        why: That is the coefficient of $t^2$; the acceleration is twice this.
      - value: 4 * travel / time^2
        why: That holds for constant acceleration and then constant deceleration.
      - value: 6 * end / time^2
        why: The travel is the difference of the two angles.
      - value: 2 * acceleration
        why: That is the whole swing from the first acceleration to the last deceleration.
parts: [Determine the maximum angular speed and acceleration of the joint.]
solution: |
  The travel is $h = {{ travel }}$. Zero speed at both ends gives $\theta = \theta_0 + 3h(t/T)^2 - 2h(t/T)^3$.
  ---
  The speed, $\dot\theta = 6ht(T - t)/T^3$, peaks at mid-time: $1.5h/T = 1.5 \times {{ travel|num }}/{{ time|num }} = {{ speed }}$.
  ---
  The acceleration, $\ddot\theta = 6h(T - 2t)/T^3$, is greatest at the ends: $6h/T^2 = 6 \times {{ travel|num }}/{{ time|num }}^2 = {{ acceleration }}$.
examples:
  - source: A clamped cubic spline in scipy, sampled for its peaks.
    givens: {start: 15 degree, end: 90 degree, time: 3 s}
    answers: {speed: 37.5 degree/s, acceleration: 50 degree/s^2}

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
        why: This is the average speed, $h/T$; starting and ending at rest, the joint must exceed it.
      - value: 2 * travel / time
        why: The value $2h/T$ holds for constant acceleration followed by constant deceleration, not for a cubic.
      - value: 3 * travel / time
        why: This differentiates only the $t^2$ term at mid-time, leaving out the cubic term.
      - value: 1.5 * end / time
        why: This uses the final angle as the travel; the travel is the difference of the two angles.
  acceleration:
    prompt: The maximum angular acceleration
    unit: degree/s^2
    decimals: 1
    slips:
      - value: acceleration / 2
        why: That is the coefficient of $t^2$; the acceleration is twice this.
      - value: 4 * travel / time^2
        why: The value $4h/T^2$ holds for constant acceleration followed by constant deceleration, not for a cubic.
      - value: 6 * end / time^2
        why: This uses the final angle as the travel; the travel is the difference of the two angles.
      - value: 2 * acceleration
        why: This is the whole change from $+6h/T^2$ at the start to $-6h/T^2$ at the end, not the maximum value.
parts: [Determine the maximum angular speed and acceleration of the joint.]
solution: |
  The joint travels $h = {{ end|num }} - {{ start|num }} = {{ travel }}$ in the time $T$. As it starts from rest, $\theta = \theta_0 + a_2t^2 + a_3t^3$.
  At $t = T$ the travel is $a_2T^2 + a_3T^3 = h$ and the speed is $2a_2T + 3a_3T^2 = 0$. These give $a_2 = 3h/T^2$ and $a_3 = -2h/T^3$.
  ---
  The speed, $\dot\theta = 2a_2t + 3a_3t^2 = 6ht(T - t)/T^3$, is maximum at $t = T/2$, where it is $1.5h/T = 1.5 \times {{ travel|num }}/{{ time|num }} = {{ speed }}$.
  ---
  The acceleration, $\ddot\theta = 2a_2 + 6a_3t = 6h(T - 2t)/T^3$, is maximum at $t = 0$, where it is $6h/T^2 = 6 \times {{ travel|num }}/{{ time|num }}^2 = {{ acceleration }}$.
examples:
  - source: A clamped cubic spline in scipy, sampled for its peaks.
    givens: {start: 15 degree, end: 90 degree, time: 3 s}
    answers: {speed: 37.5 degree/s, acceleration: 50 degree/s^2}

title: A linear joint trajectory with parabolic blends
exams: [ese]
difficulty: medium
level: multi-step
family: joint-trajectory
givens:
  travel: {from: 60, to: 150, step: 10, unit: degree}
  time: {from: 2, to: 5, step: 0.5, unit: s}
  acceleration: {from: 40, to: 120, step: 10, unit: degree/s^2}
let:
  least: {formula: 4 * travel / time^2, unit: degree/s^2}
  blend: {formula: time / 2 * (1 - sqrt(abs(1 - least / acceleration))), unit: s}
  speed: {formula: acceleration * blend, unit: degree/s}
  covered: {formula: speed * blend / 2, unit: degree}
require: [least < 0.85 * acceleration, least > 0.3 * acceleration]
forms: [long]
text: |
  A robot joint rotates through {{ travel }}, from rest to rest, in {{ time }}. It accelerates uniformly at {{ acceleration }}, moves at a constant speed, and then decelerates at the same rate.
ask:
  blend:
    prompt: The duration of the acceleration
    unit: s
    decimals: 3
    marks: 2
  speed:
    prompt: The constant speed
    unit: degree/s
    decimals: 1
    marks: 2
    follows: acceleration * blend
  covered:
    prompt: The angle turned while accelerating
    unit: degree
    decimals: 2
    marks: 1
    follows: speed * blend / 2
  least:
    prompt: The minimum acceleration
    unit: degree/s^2
    decimals: 1
    marks: 3
    slips:
      - value: least / 2
        why: That accelerates for the whole time and does not stop.
      - value: 1.5 * least
        why: That is the peak for a cubic trajectory.
      - value: least / 4
        why: Each half of the travel takes only half of the time.
parts:
  - prompt: Derive an expression for the duration of the acceleration, and evaluate it.
    asks: [blend]
    points:
      - each: 2
        of:
          - text: 'The travel is the area under the speed diagram: $h = at_b(T - t_b)$.'
            terms: [area | trapezium]
          - text: The smaller root of this quadratic is $t_b = (T/2)(1 - \sqrt{1 - 4h/aT^2})$.
            terms: [quadratic | root]
    answer: |
      Let the joint turn through $h$ in a time $T$, and accelerate at $a$ for a time $t_b$. Its speed diagram is a trapezium of
      height $at_b$, with parallel sides $T$ and $T - 2t_b$. The travel is the area under this diagram:

      $$h = at_b(T - t_b), \qquad t_b^2 - Tt_b + \frac{h}{a} = 0$$

      The acceleration cannot last more than half the time, so $t_b$ is the smaller root of this quadratic:

      $$t_b = \frac{T}{2}\left(1 - \sqrt{1 - \frac{4h}{aT^2} }\right)$$
  - prompt: Calculate the constant speed and the angle turned while accelerating.
    asks: [speed, covered]
  - prompt: Determine the minimum acceleration with which the move can be made in this time.
    asks: [least]
  - prompt: Why is such a trajectory preferred to a purely linear one, and what drawback remains?
    points:
      - of:
          - {text: A purely linear trajectory needs an infinite acceleration at its ends., terms: [infinite | unbounded | impulsive]}
          - {text: 'The acceleration still changes in steps, and the jerk excites vibration.', terms: [jerk | vibration]}
    answer: >
      In a purely linear trajectory the speed jumps at the start and the end, which needs an infinite acceleration and torque. The parabolic blends make the speed
      continuous, with a finite acceleration. However, the acceleration still changes in steps at the ends of each blend, and this jerk can excite vibration of the arm.
solution: |
  With the given travel, time and acceleration, $t_b = ({{ time|num }}/2)\left(1 - \sqrt{1 - 4 \times {{ travel|num }}/({{ acceleration|num }} \times {{ time|num }}^2)}\right) = {{ blend }}$.
  ---
  The speed reached at the end of the acceleration is $\omega = at_b = {{ acceleration|num }} \times {{ blend|num }} = {{ speed }}$.
  ---
  The mean speed while accelerating is half of this, so the angle turned is $\omega t_b/2 = {{ speed|num }} \times {{ blend|num }}/2 = {{ covered }}$.
  ---
  As the acceleration is reduced, $t_b$ increases until it reaches $T/2$ and the period of constant speed vanishes. Then $h = a(T/2)^2$, so $a = 4h/T^2 = 4 \times {{ travel|num }}/{{ time|num }}^2 = {{ least }}$.
examples:
  - source: The speed profile integrated and matched to the travel with scipy.
    givens: {travel: 90 degree, time: 3 s, acceleration: 60 degree/s^2}
    answers: {blend: 0.633975 s, speed: 38.0385 degree/s, covered: 12.0577 degree, least: 40 degree/s^2}

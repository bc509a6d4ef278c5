title: Speed limits of a Hooke's joint
exams: [rpsc, ssc, ese]
difficulty: easy
level: direct
marks: 3
# Not linked: the lowest speed is too near the driver's for options between them.
forms: [mcq, nat, long]
givens:
  shaft_angle: {from: 19, to: 30, step: 0.5, unit: degree}
  speed: {from: 200, to: 1200, step: 50, unit: rpm}
solver: machines.hooke_joint.speed_limits
text: >
  A shaft rotating uniformly at {{ speed }} drives a second shaft through a single Hooke's joint. The acute angle between their axes is {{ shaft_angle }}.
ask:
  max_speed:
    prompt: The maximum speed of the driven shaft
    unit: rpm
    decimals: 0
    tolerance: 1 %
    options_between: [min_speed - 1 rpm, 10 * speed]
    slips:
      - value: min_speed
        why: $N\cos\alpha$ is the minimum speed of the driven shaft.
      - value: speed / cos(shaft_angle)^2
        why: $1/\cos^2\alpha$ is the ratio of the maximum driven speed to the minimum, not to the input.
      - value: speed / sin(shaft_angle)
        why: This divides by $\sin\alpha$; the maximum is $N/\cos\alpha$, which equals $N$ for shafts in line.
      - value: speed
        why: That is the mean speed of the driven shaft, which fluctuates about it.
  min_speed:
    prompt: The minimum speed of the driven shaft
    unit: rpm
    decimals: 0
    tolerance: 1 %
parts:
  - Calculate the maximum and minimum speeds of the driven shaft.
solution: |
  The driven shaft of a Hooke's joint does not rotate uniformly. If the shafts are inclined at $\alpha$, and the driver, at speed $N$,
  has turned through $\theta$, the driven speed is $N\cos\alpha/(1 - \sin^2\alpha\cos^2\theta)$.
  ---
  The speed is a maximum at $\theta = 0$, where the denominator is $\cos^2\alpha$:

  $$N_{\max} = \frac{N}{\cos\alpha} = \frac{ {{ speed|num }} }{\cos {{ shaft_angle }} } = {{ max_speed }}$$

  ---
  The speed is a minimum at $\theta = 90^\circ$, where the denominator is 1:

  $$N_{\min} = N\cos\alpha = {{ speed|num }} \times \cos {{ shaft_angle }} = {{ min_speed }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {shaft_angle: 19.5 degree, speed: 500 rpm}
    answers: {max_speed: 530.42 rpm, min_speed: 471.32 rpm}

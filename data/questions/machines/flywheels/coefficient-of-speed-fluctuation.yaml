title: Definition of the coefficient of fluctuation of speed
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: Define the coefficient of fluctuation of speed of a flywheel, and write an expression for it.
points:
  - heading: Definition
    of:
      - text: It is the difference between the maximum and minimum speeds in a cycle, divided by the mean speed.
        terms: [difference | range | maximum fluctuation | minus, mean | average, ratio | divided | fraction]
  - heading: Expression
    of:
      - text: $C_s = (\omega_1 - \omega_2)/\omega$, or the same in rpm or in the linear speeds of one point, with the symbols explained.
        terms: [max | maximum | greatest | highest, min | minimum | least | lowest, mean | average]
solution: |
  The coefficient of fluctuation of speed is the ratio of the range of speed during a cycle, maximum
  minus minimum, to the mean speed:

  $$C_s = \frac{\omega_1 - \omega_2}{\omega} = \frac{N_1 - N_2}{N} = \frac{v_1 - v_2}{v}$$

  Here $\omega_1$ and $\omega_2$ are the maximum and minimum angular speeds, and
  $\omega = (\omega_1 + \omega_2)/2$ is the mean. $N$ is the speed in rpm, and $v$ the linear speed of
  any one point on the wheel. The smaller $C_s$ is, the more steadily the shaft runs.

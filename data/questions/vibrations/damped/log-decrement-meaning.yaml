title: Definition of the logarithmic decrement
exams: [rpsc, diploma]
difficulty: easy
level: recall
family: log-decrement
text: Define logarithmic decrement, and state how it is related to the damping ratio.
points:
  - of:
      - text: It is the natural logarithm of the ratio of two successive amplitudes on the same side of the mean position.
        terms: [natural log | natural logarithm | ln, successive | consecutive | adjacent, amplitudes | amplitude | peaks]
      - text: With viscous damping of ratio $\zeta$, it is $2\pi\zeta/\sqrt{1 - \zeta^2}$.
        terms: [pi | π | 2pi | 2π | 2πζ, zeta | ζ | 2πζ | damping ratio | damping factor]
solution: |
  The logarithmic decrement is the natural logarithm of the ratio of two successive amplitudes, on the
  same side of the mean position, in a damped free vibration. With a viscous damping ratio $\zeta < 1$,

  $$\delta = \ln\frac{x_1}{x_2} = \frac{2\pi\zeta}{\sqrt{1 - \zeta^2}}$$

  which is close to $2\pi\zeta$ when the damping is light.

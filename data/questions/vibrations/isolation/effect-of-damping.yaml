title: Effect of damping on transmissibility
exams: [gate, ese]
difficulty: medium
level: direct
family: transmissibility
text: >
  A machine on a spring and a viscous damper is excited by a harmonic force. The ratio of the forcing
  frequency to the undamped natural frequency is $r$.
statements:
  about: its force transmissibility
  right:
    - text: At $r = 1$, more damping lowers it.
      why: At $r = 1$ it is $\sqrt{1 + 1/(2\zeta)^2}$, which falls as $\zeta$ increases.
      tag: resonance
    - text: For $r > \sqrt{2}$, more damping raises it.
      why: In this range it is below 1, and damping brings it nearer to 1, because the damper itself transmits force.
      tag: above
    - text: For $0 < r < \sqrt{2}$, more damping lowers it.
      why: Damping brings it nearer to 1, and in this range it is above 1.
      tag: [below, resonance]
    - text: At $r = \sqrt{2}$, it is the same for any damping.
      why: There $(1 - r^2)^2 = 1$, so the numerator and the denominator are equal.
      tag: crossing
    - text: It is less than 1 only when $r > \sqrt{2}$.
      why: The denominator exceeds the numerator only when $(1 - r^2)^2 > 1$.
      tag: isolates
    - text: It tends to 1 as $r$ tends to zero, whatever the damping.
      why: A slowly varying force passes straight through the spring.
      tag: slow
  wrong:
    - text: More damping lowers it at every value of $r$.
      why: Above $r = \sqrt{2}$ more damping raises it.
      tag: [above, crossing]
    - text: For $r > \sqrt{2}$, more damping lowers it.
      why: Damping brings it nearer to 1, and in this range it is below 1.
      tag: above
    - text: For $1 < r < \sqrt{2}$, more damping raises it.
      why: The effect of damping reverses at $r = \sqrt{2}$, not at $r = 1$.
      tag: below
    - text: At $r = 1$, it is the same for any damping.
      why: The curves for all damping ratios cross at $r = \sqrt{2}$.
      tag: [resonance, crossing]
    - text: With heavy enough damping, it falls below 1 at $r = 1$.
      why: At $r = 1$ it is $\sqrt{1 + 1/(2\zeta)^2}$, which always exceeds 1.
      tag: isolates
    - text: It tends to zero as $r$ tends to zero, if there is some damping.
      why: It tends to 1, since a slowly varying force passes straight through the spring.
      tag: slow
    - text: At $r = \sqrt{2}$, it is zero if there is no damping.
      why: At $r = \sqrt{2}$, $(1 - r^2)^2 = 1$, so it is exactly 1 with or without damping.
      tag: crossing
solution: |
  With the damping ratio $\zeta$, the transmissibility is

  $$T_r = \sqrt{\frac{1 + (2\zeta r)^2}{(1 - r^2)^2 + (2\zeta r)^2}}$$

  It is 1 at $r = 0$ and at $r = \sqrt{2}$, above 1 between them, and below 1 beyond. Damping adds the same term to the
  numerator and the denominator, and so always brings it nearer to 1.

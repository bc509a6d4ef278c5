title: Acceleration diagram of a follower
exams: [gate, ese, rpsc]
difficulty: easy
level: direct
family: cam-motion-laws
text: A cam turns at a constant speed and raises its follower from one dwell to the next.
pools:
  - prompt: Which plot shows the acceleration during a cycloidal rise?
    right:
      - {variant: cycloidal}
    wrong:
      - {variant: harmonic, why: 'That is for simple harmonic motion, which starts with a jump.'}
      - {variant: parabolic, why: That is for parabolic motion.}
      - {variant: arch, why: A follower that never decelerates cannot come to rest.}
    figure: machines.linkages.acceleration_option
  - prompt: Which plot shows the acceleration during a simple harmonic rise?
    right:
      - {variant: harmonic}
    wrong:
      - {variant: cycloidal, why: That is for cycloidal motion.}
      - {variant: parabolic, why: That is for parabolic motion.}
      - {variant: arch, why: 'That is the shape of the velocity, not of the acceleration.'}
    figure: machines.linkages.acceleration_option
solution: |
  Differentiate the lift twice. Over a rise angle $\beta$, harmonic motion gives $\cos(\pi\theta/\beta)$, which is greatest at the ends. Cycloidal motion gives $\sin(2\pi\theta/\beta)$, which is zero at the ends. Parabolic motion gives two constant values of opposite sign.

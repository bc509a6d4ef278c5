title: Acceleration diagram of a follower
exams: [gate, ese, rpsc]
difficulty: easy
level: direct
family: cam-motion-laws
text: A cam rotates at a constant speed and raises its follower from one dwell to the next.
pools:
  - prompt: Which plot shows the acceleration during a cycloidal rise?
    right:
      - {variant: cycloidal}
    wrong:
      - {variant: harmonic, why: 'Half a cosine wave, with its maximum at the start, is the acceleration in simple harmonic motion.'}
      - {variant: parabolic, why: 'Constant acceleration followed by constant retardation is parabolic motion.'}
      - {variant: arch, why: A follower that never decelerates cannot come to rest.}
    figure: machines.linkages.acceleration_option
    solution: |
      Here $y = h[\theta/\beta - \sin(2\pi\theta/\beta)/(2\pi)]$. The acceleration varies as
      $\sin(2\pi\theta/\beta)$: one full sine wave, zero at both ends.
  - prompt: Which plot shows the acceleration during a simple harmonic rise?
    right:
      - {variant: harmonic}
    wrong:
      - {variant: cycloidal, why: 'A full sine wave, zero at both ends, is the acceleration in cycloidal motion.'}
      - {variant: parabolic, why: 'Constant acceleration followed by constant retardation is parabolic motion.'}
      - {variant: arch, why: 'That is the shape of the velocity, not of the acceleration.'}
    figure: machines.linkages.acceleration_option
    solution: |
      Here $y = (h/2)[1 - \cos(\pi\theta/\beta)]$. The acceleration varies as $\cos(\pi\theta/\beta)$: half a
      cosine wave, with its maximum magnitude at the ends.
solution: |
  At a steady cam speed, the acceleration is proportional to the second derivative of the lift $y$ with respect to
  the cam angle $\theta$. Let the rise be $h$ over an angle $\beta$.

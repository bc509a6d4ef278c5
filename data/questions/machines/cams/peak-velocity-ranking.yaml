title: Peak velocities of the standard follower motions
exams: [gate, ese]
difficulty: easy
level: direct
text: >
  Several follower motions are compared for the same lift $h$, angle of rise $\beta$ (in radians) and
  steady cam speed $\omega$. The follower dwells before and after the rise.
pools:
  - prompt: From the highest peak velocity to the lowest, the order is
    right: ['cycloidal, simple harmonic, uniform velocity']
    wrong:
      - {text: 'simple harmonic, cycloidal, uniform velocity', why: The cycloidal factor of 2 exceeds the harmonic factor of 1.57.}
      - {text: 'uniform velocity, simple harmonic, cycloidal', why: That is the order from lowest to highest.}
      - {text: 'cycloidal, uniform velocity, simple harmonic', why: 'Uniform velocity has the lowest peak, since it never exceeds the mean.'}
      - {text: 'uniform velocity, cycloidal, simple harmonic', why: Uniform velocity has the highest acceleration but the lowest peak velocity.}
      - {text: 'simple harmonic, uniform velocity, cycloidal', why: Cycloidal motion starts most gently and so must reach the highest peak.}
statements:
  about: their peak velocities
  right:
    - {text: Cycloidal motion has a higher peak than simple harmonic motion., why: The factors are 2 and 1.57., tag: [cycloidal, harmonic]}
    - {text: Uniform velocity has a lower peak than simple harmonic motion., why: The factors are 1 and 1.57., tag: uniform}
    - {text: 'The peak in cycloidal motion is $2h\omega/\beta$.', why: It is twice the mean velocity., tag: cycloidal}
    - {text: 'The peak in simple harmonic motion is $\pi h\omega/(2\beta)$.', why: 'The amplitude is $h/2$ and the phase advances at $\pi\omega/\beta$.', tag: harmonic}
    - {text: Cycloidal motion reaches its peak at mid-rise., why: Its acceleration changes sign there., tag: where}
    - {text: Doubling the cam speed doubles the peak of each motion., why: 'Each peak is a multiple of $h\omega/\beta$.', tag: speed}
  wrong:
    - {text: Simple harmonic motion has a higher peak than cycloidal motion., why: The factors are 1.57 and 2., tag: [cycloidal, harmonic]}
    - {text: Uniform velocity has a higher peak than cycloidal motion., why: Its peak is half as high., tag: uniform}
    - {text: 'The peak in cycloidal motion is $2\pi h\omega/\beta$.', why: 'The factor $2\pi$ belongs to its peak acceleration.', tag: cycloidal}
    - {text: 'The peak in simple harmonic motion is $\pi h\omega/\beta$.', why: The amplitude is half the lift., tag: harmonic}
    - {text: Simple harmonic motion reaches its peak at the start of the rise., why: It starts from rest and is fastest at mid-rise., tag: where}
    - {text: Doubling the cam speed makes each peak four times as high., why: It is acceleration that varies as the square of the speed., tag: speed}
solution: |
  The rise takes a time $\beta/\omega$, so the mean velocity is $h\omega/\beta$ for every motion. With $u = \theta/\beta$:

  | Motion | Velocity over the mean | Peak over the mean |
  |---|---|---|
  | Cycloidal | $1 - \cos 2\pi u$ | 2 |
  | Simple harmonic | $(\pi/2)\sin\pi u$ | 1.57 |
  | Uniform velocity | 1 | 1 |

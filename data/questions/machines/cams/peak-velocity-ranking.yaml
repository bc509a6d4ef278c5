title: Peak velocities of the standard follower motions
exams: [gate, ese]
difficulty: easy
level: direct
text: >
  Several follower motions are compared for the same lift, angle of rise and
  steady cam speed. The follower dwells before and after the rise.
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
    - {text: Cycloidal motion has a higher peak velocity than simple harmonic motion., why: 'The peaks are 2 and $\pi/2 = 1.57$ times the mean velocity, respectively.', tag: [cycloidal, harmonic]}
    - {text: Uniform motion has a lower peak velocity than simple harmonic motion., why: 'The peaks are 1 and $\pi/2 = 1.57$ times the mean velocity, respectively.', tag: uniform}
    - {text: 'For a lift $h$ in $\beta$ radians at a cam speed $\omega$, the peak velocity in cycloidal motion is $2h\omega/\beta$.', why: 'The velocity is $(h\omega/\beta)[1 - \cos(2\pi\theta/\beta)]$, whose peak is twice the mean.', tag: cycloidal}
    - {text: 'For a lift $h$ in $\beta$ radians at a cam speed $\omega$, the peak velocity in simple harmonic motion is $\pi h\omega/(2\beta)$.', why: 'The amplitude is $h/2$ and the phase advances at $\pi\omega/\beta$.', tag: harmonic}
    - {text: Cycloidal motion reaches its peak velocity at mid-rise., why: 'The acceleration changes from positive to negative at mid-rise, so the velocity is maximum there.', tag: where}
    - {text: Doubling the cam speed doubles the peak velocity of each motion., why: 'Each peak is a multiple of $h\omega/\beta$.', tag: speed}
  wrong:
    - {text: Simple harmonic motion has a higher peak velocity than cycloidal motion., why: 'The peaks are $\pi/2 = 1.57$ and 2 times the mean velocity, respectively.', tag: [cycloidal, harmonic]}
    - {text: Uniform motion has a higher peak velocity than cycloidal motion., why: 'Uniform velocity stays at the mean, while cycloidal motion reaches twice the mean.', tag: uniform}
    - {text: 'For a lift $h$ in $\beta$ radians at a cam speed $\omega$, the peak velocity in cycloidal motion is $2\pi h\omega/\beta$.', why: 'The peak is $2h\omega/\beta$; the factor $2\pi$ belongs to the peak acceleration.', tag: cycloidal}
    - {text: 'For a lift $h$ in $\beta$ radians at a cam speed $\omega$, the peak velocity in simple harmonic motion is $\pi h\omega/\beta$.', why: 'The amplitude is half the lift, so the peak is $\pi h\omega/(2\beta)$.', tag: harmonic}
    - {text: Simple harmonic motion reaches its peak velocity at the start of the rise., why: It starts from rest and is fastest at mid-rise., tag: where}
    - {text: Doubling the cam speed makes each peak velocity four times as high., why: It is acceleration that varies as the square of the speed., tag: speed}
solution: |
  A lift $h$ in the cam angle $\beta$ at the cam speed $\omega$ takes a time $\beta/\omega$, so the mean velocity is $h\omega/\beta$ for every motion. Differentiating each
  displacement law gives the peak velocity as a multiple of this mean: 1 for uniform velocity, $\pi/2 = 1.57$ for simple harmonic motion and 2 for cycloidal motion.

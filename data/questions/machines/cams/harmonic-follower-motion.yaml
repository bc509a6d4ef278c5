title: Follower in a simple harmonic rise
exams: [gate, ese, rpsc]
difficulty: medium
level: direct
family: harmonic-follower
givens:
  lift: {from: 20, to: 50, step: 5, unit: mm}
  rise_angle: {of: [90, 100, 120, 135, 150], unit: degree}
  cam_speed: {of: [10, 12, 15, 20, 25, 30], unit: rad/s}
  cam_angle: {from: 20, to: 120, step: 5, unit: degree}
solver: machines.cams.harmonic_rise
# Away from the ends and the middle of the rise, where an answer would be near zero.
require: [20° <= abs(phase - 90°) <= 60°]
text: >
  A cam [[velocity, acceleration: rotating uniformly at {{ cam_speed }}]] raises its follower through {{ lift }} with simple harmonic
  motion while it turns through {{ rise_angle }}. Consider the instant when the cam has turned
  {{ cam_angle }} from the start of the rise[[velocity, acceleration: , and take upwards as positive]].
ask:
  displacement:
    prompt: The height of the follower above its lowest position
    unit: mm
    decimals: 2
    options_between: [0, lift]
    slips:
      - value: lift / 2 * (1 - cos(cam_angle))
        why: The phase of the motion is $\pi\theta/\beta$, not the cam angle itself.
      - value: 2 * displacement
        why: This takes the whole lift as the amplitude; the amplitude is half the lift.
      - value: lift * cam_angle / rise_angle
        why: That holds for a rise at uniform velocity.
      - value: lift - displacement
        why: That is the rise still to come; the height is $(h/2)(1 - \cos\psi)$, with a minus sign.
  velocity:
    prompt: The velocity of the follower
    unit: m/s
    decimals: 3
    slips:
      - value: lift / 2 * phase_rate * sin(cam_angle)
        why: The phase of the motion is $\pi\theta/\beta$, not the cam angle itself.
      - value: 2 * velocity
        why: This takes the whole lift as the amplitude; the amplitude is half the lift.
      - value: velocity * rise_angle / pi
        why: This leaves out the factor $\pi/\beta$, which comes with $\omega$ on differentiating the phase.
      - value: lift / 2 * phase_rate
        why: That is the maximum velocity, which is reached at mid-rise.
  acceleration:
    prompt: The acceleration of the follower, with its sign,
    unit: m/s^2
    slips:
      - value: lift / 2 * phase_rate^2 * cos(cam_angle)
        why: The phase of the motion is $\pi\theta/\beta$, not the cam angle itself.
      - value: 2 * acceleration
        why: This takes the whole lift as the amplitude; the amplitude is half the lift.
      - value: lift / 2 * cam_speed^2 * cos(phase)
        why: This leaves out the factor $(\pi/\beta)^2$, which comes with $\omega^2$ on differentiating twice.
      - value: -acceleration
        why: The sign is reversed; the acceleration is positive in the first half of the rise and negative in the second.
parts:
  - prompt: Derive expressions for the maximum velocity and the maximum acceleration of a follower in a simple harmonic rise, and state where each occurs.
    points:
      - each: 1.5
        of:
          - text: 'The displacement is $y = (h/2)[1 - \cos(\pi\theta/\beta)]$, which is differentiated with respect to time.'
            terms: [differentiating | differentiate | derivative]
          - text: 'The maximum velocity is $\pi h\omega/(2\beta)$, at the middle of the rise.'
            terms: [middle | mid | midway | half]
          - text: 'The maximum acceleration is $\pi^2 h\omega^2/(2\beta^2)$, at the two ends of the rise.'
            terms: [ends | end | beginning]
    answer: |
      Let the follower rise by $h$ while the cam turns through $\beta$ at the constant speed $\omega$. The follower moves as the projection of a point
      that goes uniformly round a semicircle of diameter $h$. At the cam angle $\theta$ this point has turned through $\pi\theta/\beta$, so

      $$y = \frac{h}{2}\left(1 - \cos\frac{\pi\theta}{\beta}\right)$$

      Differentiating with respect to time, with $d\theta/dt = \omega$,

      $$v = \frac{\pi h\omega}{2\beta}\sin\frac{\pi\theta}{\beta}, \qquad a = \frac{\pi^2 h\omega^2}{2\beta^2}\cos\frac{\pi\theta}{\beta}$$

      The sine is 1 at the middle of the rise, where $v_{\max} = \pi h\omega/(2\beta)$. The cosine is $\pm 1$ at the two ends, where the
      acceleration has its maximum magnitude, $a_{\max} = \pi^2 h\omega^2/(2\beta^2)$.
  - prompt: Determine the displacement, velocity and acceleration of the follower at the given instant.
    asks: [displacement, velocity, acceleration]
solution: |
  The rise $h$ is half a cycle of harmonic motion, of amplitude $h/2$. Its phase $\psi$ goes from 0 to 180° while the cam angle $\theta$ goes from 0 to the angle of rise $\beta$:

  $$\psi = \frac{\pi\theta}{\beta} = 180^\circ \times \frac{ {{ cam_angle|num }} }{ {{ rise_angle|num }} } = {{ phase }}$$
  ---
  The height of the follower is


  $$y = \frac{h}{2}(1 - \cos\psi) = \frac{ {{ lift|num }} }{2}(1 - \cos {{ phase }}) = {{ displacement }}$$

  ---
  The phase advances at $\dot\psi = \pi\omega/\beta = (180/{{ rise_angle|num }}) \times {{ cam_speed|num }} = {{ phase_rate }}$.
  ---
  Differentiating the height $y = (h/2)(1 - \cos\psi)$ once, with the lift in metres,

  $$v = \frac{h}{2}\dot\psi\sin\psi = \frac{ {{ lift|si }} }{2} \times {{ phase_rate|num }} \times \sin {{ phase }} = {{ velocity }}$$

  ---
  Differentiating the height $y = (h/2)(1 - \cos\psi)$ twice, with the lift in metres,

  $$a = \frac{h}{2}\dot\psi^2\cos\psi = \frac{ {{ lift|si }} }{2} \times {{ phase_rate|num }}^2 \times \cos {{ phase }} = {{ acceleration }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {lift: 4 cm, rise_angle: 90 degree, cam_speed: 2 rad/s, cam_angle: 60 degree}
    answers: {displacement: 3 cm, velocity: 6.9282 cm/s, acceleration: -16 cm/s^2}

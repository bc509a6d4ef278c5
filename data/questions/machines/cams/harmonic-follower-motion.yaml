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
  A cam [[velocity, acceleration: turning uniformly at {{ cam_speed }}]] raises its follower through {{ lift }} with simple harmonic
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
        why: The amplitude is half the lift.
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
        why: The amplitude is half the lift.
      - value: velocity * rise_angle / pi
        why: Differentiating the phase brings out the factor $\pi/\beta$ as well as $\omega$.
      - value: lift / 2 * phase_rate
        why: That is the greatest velocity, which is reached at mid-rise.
  acceleration:
    prompt: The acceleration of the follower, with its sign,
    unit: m/s^2
    slips:
      - value: lift / 2 * phase_rate^2 * cos(cam_angle)
        why: The phase of the motion is $\pi\theta/\beta$, not the cam angle itself.
      - value: 2 * acceleration
        why: The amplitude is half the lift.
      - value: lift / 2 * cam_speed^2 * cos(phase)
        why: Each differentiation brings out the factor $\pi/\beta$ as well as $\omega$.
      - value: -acceleration
        why: The follower gains speed in the first half of the rise and loses it in the second.
parts:
  - Determine the displacement, velocity and acceleration of the follower at this instant.
solution: |
  The rise is half a cycle of harmonic motion, of amplitude $h/2$. Its phase $\psi$ goes from 0 to 180° during the rise, so here

  $$\psi = 180^\circ \times \frac{ {{ cam_angle|num }} }{ {{ rise_angle|num }} } = {{ phase }}$$
  ---
  The height of the follower is


  $$y = \frac{h}{2}(1 - \cos\psi) = \frac{ {{ lift|num }} }{2}(1 - \cos {{ phase }}) = {{ displacement }}$$

  ---
  The phase advances at $\dot\psi = (180/{{ rise_angle|num }}) \times {{ cam_speed|num }} = {{ phase_rate }}$.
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

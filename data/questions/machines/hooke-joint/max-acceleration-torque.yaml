title: Peak inertia torque through a Hooke's joint
exams: [rpsc, ese]
difficulty: hard
level: multi-step
givens:
  shaft_angle: {from: 14, to: 26, step: 2, unit: degree}
  speed: {of: [400, 500, 600, 750, 900, 1000, 1200], unit: rpm}
  mass: {from: 8, to: 24, step: 2, unit: kg}
  gyration_radius: {from: 80, to: 140, step: 10, unit: mm}
solver: machines.hooke_joint.peak_acceleration
require: [max_torque < 700 N·m]
text: >
  A Hooke's joint couples two shafts whose axes are inclined at {{ shaft_angle }}. The driving shaft
  runs steadily at {{ speed }}. The driven shaft carries a flywheel of mass {{ mass }} and radius of
  gyration {{ gyration_radius }}, and has no other load.
ask:
  driver_angle:
    prompt: >-
      The angle turned by the driving shaft from a position of maximum driven speed to the first
      position of maximum retardation
    unit: degree
    decimals: 1
    options_between: [0, 90°]
    marks: 3
  max_acceleration:
    prompt: The maximum magnitude of the driven shaft's angular acceleration
    unit: rad/s^2
    decimals: 0
    marks: 5
    follows: speed^2 * cos(shaft_angle) * sin(shaft_angle)^2 * sin(2 * driver_angle) / (1 - sin(shaft_angle)^2 * cos(driver_angle)^2)^2
  max_torque:
    prompt: The maximum torque that the driven shaft exerts on the flywheel
    unit: N·m
    marks: 2
    follows: mass * gyration_radius^2 * max_acceleration
    slips:
      - value: max_torque * denominator^2
        why: The denominator $(1 - \sin^2\alpha\cos^2\theta)^2$ of the acceleration was left out.
      - value: max_torque * denominator
        why: The denominator $1 - \sin^2\alpha\cos^2\theta$ was not squared; differentiating the speed ratio squares it.
      - value: max_torque / 2
        why: This takes $I = mk^2/2$; with a radius of gyration, $I = mk^2$.
      - value: max_torque / cos(shaft_angle)
        why: The factor $\cos\alpha$ in the numerator of the acceleration was left out.
      - value: max_torque / sin(shaft_angle)
        why: The numerator of the acceleration contains $\sin^2\alpha$, not $\sin\alpha$.
parts:
  - prompt: Starting from the relation between the angles turned by the two shafts, derive an expression for the ratio of their speeds.
    points:
      - each: 1.5
        of:
          - text: 'The angles are related by $\tan\theta = \cos\alpha\tan\theta_2$.'
            terms: [tan | tangent | tangents]
          - text: 'Differentiating with respect to time gives $\omega_2/\omega = \cos\alpha/(1 - \sin^2\alpha\cos^2\theta)$.'
            terms: [differentiating | differentiate | differentiation | derivative]
    answer: |
      Let the driving and driven shafts, inclined at $\alpha$, turn through $\theta$ and $\theta_2$ at the speeds $\omega$ and $\omega_2$.
      The tangents of these angles are related by

      $$\tan\theta = \cos\alpha\tan\theta_2$$

      Differentiating with respect to time, $\omega\sec^2\theta = \omega_2\cos\alpha\sec^2\theta_2$. Now
      $\sec^2\theta_2 = 1 + \tan^2\theta_2 = 1 + \tan^2\theta/\cos^2\alpha$, so

      $$\frac{\omega_2}{\omega} = \frac{\sec^2\theta\cos\alpha}{\cos^2\alpha + \tan^2\theta} = \frac{\cos\alpha}{\cos^2\alpha\cos^2\theta + \sin^2\theta} = \frac{\cos\alpha}{1 - \sin^2\alpha\cos^2\theta}$$
  - prompt: Find the angle through which the driving shaft turns from a position of maximum driven speed until the retardation of the driven shaft is first a maximum. Determine the magnitude of this retardation and the maximum torque on the flywheel.
    asks: [driver_angle, max_acceleration, max_torque]
solution: |
  Let $s = \sin^2\alpha = \sin^2 {{ shaft_angle }} = {{ sine_squared }}$, and measure the driver's angle
  $\theta$ from a position of maximum driven speed. The driver rotates at $\omega = 2\pi \times {{ speed|num }}/60 = {{ speed|to('rad/s') }}$.
  The driven speed $\omega_2$, and the acceleration found by differentiating it, are

  $$\omega_2 = \frac{\omega\cos\alpha}{1 - s\cos^2\theta}, \qquad \left|\frac{d\omega_2}{dt}\right| = \frac{\omega^2 s\cos\alpha\sin 2\theta}{(1 - s\cos^2\theta)^2}$$

  The acceleration is a maximum where its derivative with respect to $\theta$ is zero, that is where
  $\cos 2\theta\,(1 - s\cos^2\theta) = s\sin^2 2\theta$. With $2\cos^2\theta = 1 + \cos 2\theta$, this is the quadratic
  $s\cos^2 2\theta + (2 - s)\cos 2\theta - 2s = 0$, whose positive root is

  $$\cos 2\theta = \frac{\sqrt{(2 - s)^2 + 8s^2} - (2 - s)}{2s} = {{ double_angle_cosine }}, \qquad \theta = {{ driver_angle }}$$
  ---
  At $\theta = {{ driver_angle }}$, $1 - s\cos^2\theta = {{ denominator }}$, so

  $$\left|\frac{d\omega_2}{dt}\right|_{\max} = \frac{ {{ speed|si }}^2 \times {{ sine_squared }} \times \cos {{ shaft_angle }} \times \sin(2 \times {{ driver_angle }})}{ {{ denominator }}^2} = {{ max_acceleration }}$$

  ---
  The torque on the flywheel is its moment of inertia times this acceleration:

  $$T = mk^2\left|\frac{d\omega_2}{dt}\right|_{\max} = {{ mass|num }} \times {{ gyration_radius|si }}^2 \times {{ max_acceleration|num }} = {{ max_torque }}$$
examples:
  - source: A published problem, with its answers computed by a separate script.
    givens: {shaft_angle: 20 degree, speed: 1500 rpm, mass: 12 kg, gyration_radius: 100 mm}
    answers: {driver_angle: 41.459 degree, max_acceleration: 3083.4 rad/s^2, max_torque: 370.01 N·m}

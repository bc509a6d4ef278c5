title: Equation of motion of a bead on a turning hoop
exams: [gate, ese]
difficulty: medium
level: multi-step
family: bead-on-hoop
givens:
  radius: {of: [0.2, 0.3, 0.4], unit: m}
  spin: {from: 8, to: 12, step: 1, unit: rad/s}
  angle: {from: 20, to: 50, step: 10, unit: degree}
let:
  outward: spin^2 * radius * sin(angle)
  turning: (outward * cos(angle) - g * sin(angle)) / radius
symbols: {R: radius, Omega: spin, theta: angle}
text: >
  A bead of mass $m$ slides on a smooth hoop of radius $R$, which is driven about its vertical diameter at a constant
  angular speed $\Omega$. The angle $\theta$ is measured from the lowest point.
figure: mechanics.dynamics.bead_on_hoop
ask:
  turning:
    prompt: The acceleration $\ddot{\theta}$ given by Lagrange's equation
    expression: (Omega^2 * cos(theta) - g / R) * sin(theta)
    slips:
      - {value: -(Omega^2 * cos(theta) + g / R) * sin(theta), why: 'The term in $\Omega^2$ is kinetic energy, so it enters the Lagrangian with a plus sign.'}
      - {value: (Omega^2 - g / R) * sin(theta), why: The derivative of $\sin^2 \theta$ has the factor $\cos \theta$.}
      - {value: (Omega^2 * cos(theta) + g / R) * sin(theta), why: Gravity pulls the bead towards the lowest point.}
      - {value: (2 * Omega^2 * cos(theta) - g / R) * sin(theta), why: The half in the kinetic energy was dropped.}
solution: |
  The bead moves along the hoop and round the axis, so

  $$L = \frac{mR^2}{2}\left(\dot{\theta}^2 + \Omega^2\sin^2 \theta\right) + mgR\cos \theta$$

  Lagrange's equation gives $mR^2\ddot{\theta} = mR^2\Omega^2\sin \theta\cos \theta - mgR\sin \theta$, so
  $\ddot{\theta} = {{ turning }}$.
examples:
  - source: The Lagrangian differentiated numerically.
    givens: {radius: 0.3 m, spin: 11 rad/s, angle: 30 degree}
    answers: {turning: 36.045 1/s^2}

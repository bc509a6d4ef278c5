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
    prompt: 'The angular acceleration $\ddot{\theta}$ of the bead'
    expression: (Omega^2 * cos(theta) - g / R) * sin(theta)
    slips:
      - {value: -(Omega^2 * cos(theta) + g / R) * sin(theta), why: 'The term in $\Omega^2$ is kinetic energy, so it enters the Lagrangian with a plus sign.'}
      - {value: (Omega^2 - g / R) * sin(theta), why: 'This omits the factor $\cos\theta$ from the derivative of $\sin^2\theta$.'}
      - {value: (Omega^2 * cos(theta) + g / R) * sin(theta), why: 'This has the wrong sign for gravity, which pulls the bead towards $\theta = 0$.'}
      - {value: (2 * Omega^2 * cos(theta) - g / R) * sin(theta), why: The half in the kinetic energy was dropped.}
solution: |
  The bead has the velocity $R\dot\theta$ along the hoop and $\Omega R\sin\theta$ round the axis. Its potential energy is $-mgR\cos\theta$, so the Lagrangian is

  $$L = T - V = \frac{mR^2}{2}\left(\dot{\theta}^2 + \Omega^2\sin^2 \theta\right) + mgR\cos \theta$$

  Lagrange's equation, $\frac{d}{dt}\frac{\partial L}{\partial\dot\theta} = \frac{\partial L}{\partial\theta}$, gives $mR^2\ddot{\theta} = mR^2\Omega^2\sin \theta\cos \theta - mgR\sin \theta$. Dividing by $mR^2$,

  $$\ddot{\theta} = {{ turning }}$$
examples:
  - source: The Lagrangian differentiated numerically.
    givens: {radius: 0.3 m, spin: 11 rad/s, angle: 30 degree}
    answers: {turning: 36.045 1/s^2}

title: What is conserved in an impact
exams: [gate, ese, ssc]
difficulty: easy
level: recall
family: impact
text: >
  Two bodies collide in direct central impact, with a coefficient of restitution $e$. No external
  impulse acts on them.
statements:
  about: the impact
  right:
    - {text: 'The total linear momentum is conserved, whatever the value of $e$.', why: The impulses between the bodies cancel., tag: momentum}
    - {text: 'If $e = 1$, the total kinetic energy is the same after it as before.', why: The loss is proportional to $1 - e^2$., tag: energy}
    - {text: 'If $e = 0$, the bodies move on with a common velocity.', why: Their speed of separation is zero., tag: plastic}
    - {text: 'If the masses are equal and $e = 1$, the bodies exchange velocities.', why: That keeps the momentum and reverses the relative velocity., tag: equal}
    - {text: The velocity of the mass centre of the pair does not change., why: It is the total momentum over the total mass., tag: [centre, momentum]}
    - {text: The impulses on the two bodies are equal in magnitude., why: The contact forces are equal and opposite at each instant., tag: impulse}
    - {text: The speed of separation is $e$ times the speed of approach., why: This defines $e$., tag: meaning}
  wrong:
    - {text: 'If $e < 1$, part of the total linear momentum is lost.', why: 'Kinetic energy is lost, but momentum is not.', tag: momentum}
    - {text: 'The total kinetic energy is conserved, whatever the value of $e$.', why: Some is lost unless $e = 1$., tag: energy}
    - {text: 'If $e = 0$, all the kinetic energy is lost, whatever the initial velocities.', why: The energy of the motion of the mass centre remains., tag: plastic}
    - {text: 'If the masses are equal and $e = 0$, the bodies exchange velocities.', why: They both take the mean of the two velocities., tag: [equal, plastic]}
    - {text: 'If $e < 1$, the mass centre of the pair slows down.', why: Only an external impulse can change its velocity., tag: [centre, momentum]}
    - {text: The lighter body receives the larger impulse., why: The impulses are equal; the lighter body has the larger change of velocity., tag: impulse}
    - {text: The total kinetic energy after it is $e$ times that before it., why: '$e$ is a ratio of relative speeds, not of energies.', tag: [meaning, energy]}
solution: |
  The bodies give each other equal and opposite impulses, so their total momentum is conserved. The
  relative velocity is reversed and multiplied by $e$. The kinetic energy lost is

  $$\Delta T = \frac{m_1 m_2}{2(m_1 + m_2)}(1 - e^2)(u_1 - u_2)^2$$

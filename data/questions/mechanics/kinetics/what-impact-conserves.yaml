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
    - {text: 'The total linear momentum is conserved, whatever the value of $e$.', why: 'The bodies exert equal and opposite impulses on each other, which cancel in the total momentum.', tag: momentum}
    - {text: 'If $e = 1$, the total kinetic energy is the same before and after the impact.', why: 'The loss of kinetic energy is proportional to $1 - e^2$, which is zero for $e = 1$.', tag: energy}
    - {text: 'If $e = 0$, the bodies move on with a common velocity.', why: 'The speed of separation is $e$ times the speed of approach, and so is zero.', tag: plastic}
    - {text: 'If the masses are equal and $e = 1$, the bodies exchange velocities.', why: 'Momentum keeps the sum of the velocities, and $e = 1$ reverses their difference, so they are exchanged.', tag: equal}
    - {text: The velocity of the mass centre of the pair does not change., why: 'That velocity is the total momentum divided by the total mass, and neither changes.', tag: [centre, momentum]}
    - {text: The impulses on the two bodies are equal in magnitude., why: The contact forces are equal and opposite at each instant., tag: impulse}
    - {text: The speed of separation is $e$ times the speed of approach., why: 'This is Newton''s law of impact, which defines $e$.', tag: meaning}
  wrong:
    - {text: 'If $e < 1$, part of the total linear momentum is lost.', why: 'Kinetic energy is lost, but the total momentum changes only under an external impulse.', tag: momentum}
    - {text: 'The total kinetic energy is conserved, whatever the value of $e$.', why: 'Unless $e = 1$, some kinetic energy is lost in permanent deformation and heat.', tag: energy}
    - {text: 'If $e = 0$, all the kinetic energy is lost, whatever the initial velocities.', why: The energy of the motion of the mass centre remains., tag: plastic}
    - {text: 'If the masses are equal and $e = 0$, the bodies exchange velocities.', why: 'With $e = 0$ they move together, at the mean of the two initial velocities.', tag: [equal, plastic]}
    - {text: 'If $e < 1$, the mass centre of the pair slows down.', why: Only an external impulse can change its velocity., tag: [centre, momentum]}
    - {text: The lighter body receives the larger impulse., why: The impulses are equal; the lighter body has the larger change of velocity., tag: impulse}
    - {text: The final kinetic energy is $e$ times the initial kinetic energy., why: '$e$ is a ratio of relative speeds, not of energies.', tag: [meaning, energy]}

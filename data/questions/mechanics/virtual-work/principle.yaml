title: The principle of virtual work
exams: [gate, ese]
difficulty: medium
level: recall
family: virtual-work-principle
text: >
  A system of connected rigid bodies is in static equilibrium. It is given a virtual displacement
  that its constraints allow.
statements:
  about: the method of virtual work
  right:
    - {text: The virtual displacement is imagined and infinitesimal., why: 'It is an imagined change of position that tests the equilibrium, and is too small to alter the forces.', tag: size}
    - {text: 'With ideal constraints, the total virtual work of the applied forces is zero.', why: 'The forces on each body balance and ideal reactions do no net work, so the work of the applied forces must sum to zero.', tag: total}
    - {text: The reaction of a fixed frictionless hinge does no virtual work., why: Its point of application does not move., tag: hinge}
    - {text: The method gives one independent equation for each degree of freedom., why: Each independent coordinate can be varied alone., tag: count}
    - {text: The friction on a wheel that rolls without slip on fixed ground does no virtual work., why: The point of contact has no displacement to first order., tag: friction}
    - {text: 'If the forces that do work are conservative, the potential energy is stationary.', why: The virtual work is then minus the change in potential energy., tag: potential}
    - {text: The virtual work of a couple is its moment times the virtual rotation in its plane., why: 'The works of its two forces cancel in a translation, and add up to $M\delta\theta$ in a rotation.', tag: couple}
  wrong:
    - {text: The virtual displacement has to be a motion that really takes place., why: 'A virtual displacement is only imagined; the system in fact stays at rest.', tag: size}
    - {text: 'With ideal constraints, each applied force by itself does zero virtual work.', why: 'It is the sum of the works that is zero; one force may do positive work and another negative work.', tag: total}
    - {text: The forces at frictionless connecting pins must be found before the method is used., why: 'Their works cancel in pairs, so they never enter the equation.', tag: hinge}
    - {text: The method gives one independent equation for each body in the system., why: 'The method gives one equation for each degree of freedom, however many bodies there are.', tag: count}
    - {text: The friction at a contact that slides in the displacement does no virtual work., why: 'It acts along the sliding, so its work must be counted.', tag: friction}
    - {text: Zero virtual work shows that the equilibrium is stable., why: 'The virtual work is zero in unstable and neutral equilibrium too; stability needs a minimum of potential energy.', tag: potential}
    - {text: 'A couple does no virtual work in a rotation, since its resultant force is zero.', why: 'In a rotation $\delta\theta$ its two forces move in opposite directions, and together do the work $M\delta\theta$.', tag: couple}

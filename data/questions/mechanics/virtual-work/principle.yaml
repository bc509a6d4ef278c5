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
    - {text: The virtual displacement is imagined and infinitesimal., why: 'It is a test of the position, not a real motion.', tag: size}
    - {text: 'With ideal constraints, the total virtual work of the applied forces is zero.', why: This is the principle itself., tag: total}
    - {text: The reaction of a fixed frictionless hinge does no virtual work., why: Its point of application does not move., tag: hinge}
    - {text: The method gives one independent equation for each degree of freedom., why: Each independent coordinate can be varied alone., tag: count}
    - {text: The friction on a wheel that rolls without slip on fixed ground does no virtual work., why: The point of contact has no displacement to first order., tag: friction}
    - {text: 'If the forces that do work are conservative, the potential energy is stationary.', why: The virtual work is then minus the change in potential energy., tag: potential}
    - {text: The virtual work of a couple is its moment times the virtual rotation in its plane., why: The works of its two forces cancel in a translation., tag: couple}
  wrong:
    - {text: The virtual displacement has to be a motion that really takes place., why: It is imagined; the system stays at rest., tag: size}
    - {text: 'With ideal constraints, each applied force by itself does zero virtual work.', why: 'The sum is zero, not each term.', tag: total}
    - {text: The forces at frictionless connecting pins must be found before the method is used., why: 'Their works cancel in pairs, so they never enter the equation.', tag: hinge}
    - {text: The method gives one independent equation for each body in the system., why: It gives one for each degree of freedom., tag: count}
    - {text: The friction at a contact that slides in the displacement does no virtual work., why: 'It acts along the sliding, so its work must be counted.', tag: friction}
    - {text: Zero virtual work shows that the equilibrium is stable., why: It holds in unstable and neutral equilibrium too., tag: potential}
    - {text: 'A couple does no virtual work in a rotation, since its resultant force is zero.', why: A couple $M$ does work $M\delta\theta$., tag: couple}
solution: >
  A system with ideal constraints is in equilibrium if, and only if, the applied forces and couples
  do no net work in any small imagined displacement that the constraints allow. Ideal reactions drop
  out, while sliding friction is counted as an applied force. Stability is a further question,
  settled by whether the potential energy is a minimum.

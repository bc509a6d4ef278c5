title: What Lagrange's equations say
exams: [gate, ese]
difficulty: easy
level: direct
statements:
  about: Lagrange's equations for a system with ideal holonomic constraints
  right:
    - {text: The Lagrangian is the kinetic energy minus the potential energy., why: 'It is defined as $L = T - V$, the form for which Lagrange''s equations reproduce Newton''s laws.', tag: a}
    - {text: There is one equation for each degree of freedom., why: 'One equation is written for each independent coordinate, and their number is the number of degrees of freedom.', tag: b}
    - {text: The reactions of smooth fixed guides do not appear in the equations., why: 'Such reactions are perpendicular to every permitted displacement, so they do no virtual work.', tag: c}
    - {text: 'In a conservative system, the momentum of a coordinate absent from the Lagrangian is constant.', why: 'With $\partial L/\partial q = 0$, the equation says that the rate of change of the momentum $\partial L/\partial\dot q$ is zero.', tag: d}
    - {text: The generalised force that goes with an angle is a moment., why: 'A generalised force times its virtual displacement is work, and moment times angle is work.', tag: e}
  wrong:
    - {text: The Lagrangian is the sum of the kinetic and potential energies., why: 'The sum $T + V$ is the total energy; the Lagrangian is $T - V$.', tag: a}
    - {text: 'There is one equation for each body, whatever the constraints.', why: 'The number of equations is the number of degrees of freedom, which the constraints reduce.', tag: b}
    - {text: The reactions of smooth fixed guides must be found before the equations are written., why: 'These reactions do no virtual work, so they never enter the equations.', tag: c}
    - {text: 'In a conservative system, a coordinate absent from the Lagrangian must stay constant.', why: 'It is the momentum $\partial L/\partial\dot q$ that stays constant; the coordinate itself may change.', tag: d}
    - {text: Every generalised coordinate must have the dimension of length., why: 'Any independent quantities that fix the configuration will serve, such as angles.', tag: e}

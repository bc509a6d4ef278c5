title: What Lagrange's equations say
exams: [gate, ese]
difficulty: easy
level: direct
statements:
  about: Lagrange's equations for a system with ideal holonomic constraints
  right:
    - {text: The Lagrangian is the kinetic energy minus the potential energy., why: That is its definition., tag: a}
    - {text: There is one equation for each degree of freedom., why: Each independent coordinate gives one., tag: b}
    - {text: The reactions of smooth fixed guides do not appear in the equations., why: They do no virtual work., tag: c}
    - {text: 'In a conservative system, the momentum of a coordinate absent from the Lagrangian is constant.', why: Its equation says that the rate of that momentum is zero., tag: d}
    - {text: The generalised force that goes with an angle is a moment., why: Its product with the angle must be work., tag: e}
  wrong:
    - {text: The Lagrangian is the sum of the kinetic and potential energies., why: That is the total energy., tag: a}
    - {text: 'There is one equation for each body, whatever the constraints.', why: The number is that of the degrees of freedom., tag: b}
    - {text: The reactions of smooth fixed guides must be found before the equations are written., why: 'They drop out, as they do no virtual work.', tag: c}
    - {text: 'In a conservative system, a coordinate absent from the Lagrangian must stay constant.', why: It is its momentum that stays constant., tag: d}
    - {text: Every generalised coordinate must have the dimension of length., why: Angles and other measures serve as well., tag: e}
solution: |
  With $L = T - V$, each independent coordinate obeys
  $\frac{d}{dt}\frac{\partial L}{\partial \dot{q}} - \frac{\partial L}{\partial q} = Q$. The force $Q$ comes from the
  virtual work of any forces not in $V$, so ideal constraints add nothing.

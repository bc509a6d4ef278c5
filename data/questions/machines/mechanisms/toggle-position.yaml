title: The toggle position of a four-bar
exams: [gate, ese]
difficulty: medium
level: multi-step
text: >
  The crank AB of a crank-rocker mechanism rotates at a constant speed $\omega$. At the instant shown
  it is in one straight line with the coupler BC. Friction and inertia are negligible.
figure: machines.four_bar.toggle
statements:
  about: the mechanism at this instant
  right:
    - {text: The rocker DC is momentarily at rest., why: 'B has no velocity along BC, so C cannot have any either.', tag: rest}
    - {text: The rocker DC is at one end of its swing., why: 'AC has its maximum length, AB + BC, so C cannot move further from A.', tag: [rest, end]}
    - {text: The mechanical advantage from crank to rocker is infinite., why: 'With no loss of power, it equals the input speed divided by the output speed, which is zero.', tag: advantage}
    - {text: The instantaneous centre of the coupler relative to the frame is at C., why: The lines AB and DC meet at C., tag: centre}
    - {text: A torque on the rocker exerts no turning moment on the crank., why: The force in the coupler passes through A., tag: [dead, advantage]}
    - {text: The coupler is turning in the sense opposite to the crank., why: 'It turns about C, and B lies between A and C.', tag: coupler}
    - {text: The rocker has an angular acceleration., why: Its velocity is passing through zero as it reverses., tag: acceleration}
  wrong:
    - {text: The rocker DC has its maximum angular speed., why: It is at rest at the end of its swing., tag: rest}
    - {text: The rocker DC is at the middle of its swing., why: 'AC has its maximum length, so the rocker is at one end.', tag: [rest, end]}
    - {text: The pins B and C have the same speed., why: 'B moves at $\omega \cdot AB$, while C is at rest.', tag: rest}
    - {text: The mechanical advantage from crank to rocker is zero., why: 'The output speed is zero, so the advantage is infinite.', tag: advantage}
    - {text: The instantaneous centre of the coupler relative to the frame is at A., why: 'It is where AB and DC meet, which is C.', tag: centre}
    - {text: A torque on the rocker exerts its maximum turning moment on the crank., why: 'The force in the coupler passes through A, and has no moment about it.', tag: [dead, advantage]}
    - {text: The coupler is translating without any rotation., why: 'That needs AB parallel to DC; here the coupler turns about C.', tag: [coupler, centre]}
    - {text: The angular acceleration of the rocker is zero., why: 'Its velocity is zero, but is changing sign.', tag: acceleration}
solution: |
  This is a toggle position. B moves at right angles to the line ABC, so C has no velocity along BC.
  C can move only at right angles to DC, and must therefore be at rest: the rocker is reversing at the
  end of its swing.

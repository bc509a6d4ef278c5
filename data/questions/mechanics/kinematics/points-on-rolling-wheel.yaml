title: Motion of points on a rolling wheel
exams: [gate, ese]
difficulty: easy
level: direct
family: rolling-wheel
givens:
  parts: {of: [3, 4, 5]}
  point: {of: [front, contact, top, inner]}
let:
  above: parts + 1
  below: parts - 1
text: >
  A wheel of radius $R$ rolls without slipping along a straight, level road, and its centre O has a
  constant speed $V$. At the instant shown, the point C touches the road{% if point == 'front' %} and P is level with O{% elif point == 'top' %} and Q is the
  highest point{% elif point == 'inner' %} and the point A of the wheel is $R/{{ parts }}$ directly above O{% endif %}. All motion is measured relative to the road.
figure: mechanics.kinematics.rolling_wheel
pools:
  - prompt: The speed of the point P of the rim is
    when: point == 'front'
    right: ['$\sqrt{2}\,V$']
    wrong:
      - {text: $V$, why: That is its speed relative to the centre.}
      - {text: $2V$, why: 'The two velocities of magnitude $V$ are at right angles at P, so their magnitudes do not add.'}
      - {text: $0$, why: Only the point of contact is at rest.}
      - {text: '$V/\sqrt{2}$', why: 'CP is $\sqrt{2}R$, not $R/\sqrt{2}$.'}
      - {text: '$\sqrt{3}\,V$', why: 'CP is $\sqrt{R^2 + R^2}$, not $\sqrt{3}R$.'}
    solution: Since $CP = \sqrt{2}R$, the speed of P is $\omega \times CP = \sqrt{2}\,V$.
  - prompt: The acceleration of the point C of the rim is
    when: point == 'contact'
    right: ['$V^2/R$, upwards']
    wrong:
      - {text: zero, why: 'C has no velocity at this instant, but it has an acceleration.'}
      - {text: '$V^2/R$, downwards', why: The acceleration points towards the centre.}
      - {text: '$V^2/R$, forwards', why: With no slip there is no acceleration along the road.}
      - {text: '$2V^2/R$, upwards', why: There is no Coriolis term for a point fixed in the wheel.}
      - {text: '$V^2/(2R)$, upwards', why: 'C circles O at the radius $R$, not at the diameter.'}
    solution: >
      O does not accelerate and $\omega$ is constant, so C has just its centripetal acceleration
      about O, $\omega^2 R = V^2/R$, which is upwards.
  - prompt: The acceleration of the point Q of the rim is
    when: point == 'top'
    right: ['$V^2/R$, downwards']
    wrong:
      - {text: zero, why: 'The centre has no acceleration, but Q moves round it.'}
      - {text: '$2V^2/R$, downwards', why: 'C itself accelerates, so it cannot be used as a fixed centre for accelerations.'}
      - {text: '$4V^2/R$, downwards', why: 'The speed relative to O is $V$, not $2V$.'}
      - {text: '$V^2/R$, upwards', why: The acceleration points towards the centre.}
      - {text: '$2V^2/R$, forwards', why: With $V$ constant there is no tangential acceleration.}
    solution: >
      O does not accelerate and $\omega$ is constant, so Q has just its centripetal acceleration
      about O, $\omega^2 R = V^2/R$, which is downwards.
  - prompt: The speed of the point A is
    when: point == 'inner'
    right: ['${{ above }}V/{{ parts }}$']
    wrong:
      - {text: '$V/{{ parts }}$', why: That is its speed relative to the centre.}
      - {text: '${{ below }}V/{{ parts }}$', why: That is the speed of a point at the same distance below O.}
      - {text: $V$, why: 'That is the speed of the centre; the rotation of the wheel adds to it at A.'}
      - {text: $2V$, why: That is the speed of the highest point.}
    solution: >
      The point A is $R + R/{{ parts }}$ from C, so its speed is
      $\omega(R + R/{{ parts }}) = {{ above }}V/{{ parts }}$.
solution: With no slip, C is the instantaneous centre of velocity, and $\omega = V/R$.

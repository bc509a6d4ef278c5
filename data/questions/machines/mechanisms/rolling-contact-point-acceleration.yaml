title: Acceleration of points of a rolling wheel
exams: [gate, ese]
difficulty: medium
level: multi-step
family: rolling-wheel
givens:
  points: {of: [P, T, PT]}
text: >
  A wheel of centre O and radius $r$ rolls without slipping along a straight level track. At the instant shown its
  angular speed is $\omega${% if points == 'PT' %}, its point P touches the track,{% endif %} and its point {% if points == 'P' %}P touches the track{% else %}T is at the top{% endif %}.
figure: machines.mechanisms.rolling_wheel
pools:
  - prompt: If $\omega$ is constant, the acceleration of P is
    when: points == 'P'
    level: direct
    right: ['$r\omega^2$, towards O']
    wrong:
      - {text: zero, why: 'P has no velocity at this instant, but its velocity is changing.'}
      - {text: '$r\omega^2$, along the track', why: 'With no slip, P has no acceleration along the track.'}
      - {text: '$r\omega^2$, away from O', why: A centripetal acceleration points towards the centre.}
      - {text: '$2r\omega^2$, towards O', why: 'Relative to O, which does not accelerate, P turns at the radius $r$, not $2r$.'}
      - {text: '$r\omega^2/2$, towards O', why: 'The centripetal acceleration is $r\omega^2$, with no factor of one half.'}
    solution: Here $\alpha = 0$, so O has no acceleration and P has only the centripetal component, $r\omega^2$ towards O.
  - prompt: If the wheel is gaining speed with an angular acceleration $\alpha$, the magnitude of the acceleration of P is
    when: points == 'P'
    right: ['$r\omega^2$']
    wrong:
      - {text: zero, why: 'P has no velocity at this instant, but its velocity is changing.'}
      - {text: '$r\alpha$', why: That is the acceleration of the centre.}
      - {text: '$r\sqrt{\alpha^2 + \omega^4}$', why: That is the acceleration of P relative to O; that of O must be added.}
      - {text: '$r\sqrt{4\alpha^2 + \omega^4}$', why: 'The two terms $r\alpha$ add at the top of the wheel, but cancel at P.'}
      - {text: '$r(\alpha + \omega^2)$', why: 'The terms along the track cancel, and would in any case be at right angles to $r\omega^2$.'}
    solution: Without slip, O accelerates forwards at $r\alpha$. At P the tangential component points backwards and cancels this, which leaves $r\omega^2$ towards O.
  - prompt: If the wheel is gaining speed with an angular acceleration $\alpha$, the magnitude of the acceleration of T is
    when: points == 'T'
    right: ['$r\sqrt{4\alpha^2 + \omega^4}$']
    wrong:
      - {text: '$2r\sqrt{\alpha^2 + \omega^4}$', why: 'That treats the point of contact as a fixed pivot, but that point itself accelerates.'}
      - {text: '$2r\alpha$', why: That leaves out the centripetal term.}
      - {text: '$r\sqrt{\alpha^2 + \omega^4}$', why: That is the acceleration of T relative to O; that of O must be added.}
      - {text: '$r\omega^2$', why: 'The two terms $r\alpha$ cancel at the point of contact, but add at T.'}
      - {text: '$r(2\alpha + \omega^2)$', why: 'The two components are at right angles, and add as vectors.'}
    solution: |
      Without slip, O accelerates forwards at $r\alpha$. At T the tangential component also points forwards, so T has
      $2r\alpha$ along the track and $r\omega^2$ downwards:

      $$a_T = \sqrt{(2r\alpha)^2 + (r\omega^2)^2} = r\sqrt{4\alpha^2 + \omega^4}$$
  - prompt: If $\omega$ is constant, the acceleration of T is
    when: points == 'T'
    level: direct
    right: ['$r\omega^2$, towards O']
    wrong:
      - {text: zero, why: 'The centre has no acceleration, but T turns about it.'}
      - {text: '$2r\omega^2$, towards O', why: 'That treats the point of contact as a fixed pivot, but that point itself accelerates.'}
      - {text: '$4r\omega^2$, towards O', why: 'That divides the square of the speed $2r\omega$ by $r$, which is not the radius of the path of T.'}
      - {text: '$r\omega^2$, away from O', why: A centripetal acceleration points towards the centre.}
      - {text: '$2r\omega^2$, along the track', why: 'With $\alpha = 0$, T has no acceleration along the track.'}
    solution: Here $\alpha = 0$, so O has no acceleration and T has only the centripetal component, $r\omega^2$ towards O.
  - prompt: The radius of curvature of the path of T at this instant is
    when: points == 'T'
    level: insight
    right: [$4r$]
    wrong:
      - {text: $r$, why: That is the radius of its path relative to O.}
      - {text: $2r$, why: 'The point of contact is the centre for velocities, but not the centre of curvature of the path.'}
      - {text: $8r$, why: That is the length of one arch of the cycloid.}
      - {text: '$\pi r$', why: That is the distance rolled while T comes down to the track.}
      - {text: infinite, why: 'T accelerates at right angles to its velocity, so its path is curved.'}
    solution: |
      T is $2r$ from the instantaneous centre, which is the point of contact, so it moves at $v = 2r\omega$ along the track. Its acceleration normal to
      that direction is $a_n = r\omega^2$. Since $a_n = v^2/\rho$,

      $$\rho = \frac{v^2}{a_n} = \frac{(2r\omega)^2}{r\omega^2} = 4r$$
  - prompt: If the wheel is gaining speed with an angular acceleration $\alpha$, the magnitude of the acceleration of T relative to P is
    when: points == 'PT'
    right: ['$2r\sqrt{\alpha^2 + \omega^4}$']
    wrong:
      - {text: '$r\sqrt{4\alpha^2 + \omega^4}$', why: 'That is the acceleration of T relative to the track, but P itself accelerates.'}
      - {text: '$r\sqrt{\alpha^2 + \omega^4}$', why: That is the acceleration of T relative to O.}
      - {text: '$2r\alpha$', why: 'The two centripetal terms point opposite ways, so they add in the difference.'}
      - {text: '$2r\omega^2$', why: That leaves out the tangential term.}
      - {text: '$2r(\alpha + \omega^2)$', why: 'The two components are at right angles, and add as vectors.'}
    solution: |
      The acceleration of O cancels in the difference. At T and P the other components are equal and opposite, so they
      differ by $2r\alpha$ along the track and $2r\omega^2$ across it:

      $$a_{TP} = \sqrt{(2r\alpha)^2 + (2r\omega^2)^2} = 2r\sqrt{\alpha^2 + \omega^4}$$
solution: |
  The acceleration of a point on the rim is that of O plus its acceleration relative to O. For an angular acceleration
  $\alpha$, the latter has a tangential component $r\alpha$ and a centripetal component $r\omega^2$ towards O.

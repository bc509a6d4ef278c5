title: Speed of a point on the rim of a rolling disc
exams: [gate, ese]
difficulty: easy
level: direct
family: rolling-wheel
givens:
  angle: {of: [60, 90, 120], unit: degree}
let:
  half: {formula: angle / 2, unit: degree}
  climb: {formula: 90° - angle / 2, unit: degree}
text: >
  A disc rolls without slipping on a level floor, and its centre O moves at a speed $V$. At the
  instant shown it touches the floor at P, and the radius to the point Q of
  its rim makes {{ angle }} with OP.
figure: machines.mechanisms.rim_point
pools:
  - prompt: The speed of Q is
    right:
      - {text: $V$, when: angle < 75°}
      - {text: '$\sqrt{2}\,V$', when: 75° < angle < 105°}
      - {text: '$\sqrt{3}\,V$', when: angle > 105°}
    wrong:
      - {text: $V$, when: angle > 75°, why: That is the speed of Q relative to the centre.}
      - {text: '$\sqrt{3}\,V$', when: angle < 105°, why: That is the speed of a point 120° round the rim from P.}
      - {text: '$\sqrt{2}\,V$', when: not 75° < angle < 105°, why: That is the speed of a point of the rim level with the centre.}
      - {text: $2V$, why: Only the highest point moves at $2V$.}
      - {text: $V/2$, when: angle < 75°, why: That is only the horizontal component of its velocity.}
      - {text: $3V/2$, when: angle > 105°, why: That is only the horizontal component of its velocity.}
      - {text: '$\sqrt{3}\,V/2$', when: not 75° < angle < 105°, why: That is only the vertical component of its velocity.}
      - {text: '$V/\sqrt{2}$', when: 75° < angle < 105°, why: 'The chord PQ is $2r\sin(\theta/2)$; the factor 2 was dropped.'}
      - {text: zero, when: 75° < angle < 105°, why: Only the point of contact is at rest.}
    solution: |
      Q is at $\theta = {{ angle }}$ from P, so the chord is $PQ = 2r\sin(\theta/2)$ and

      $$v_Q = \omega \cdot PQ = \frac{V}{r} \times 2r\sin {{ half }} = {% if half < 0.6 %}V{% elif half < 0.9 %}\sqrt{2}\,V{% else %}\sqrt{3}\,V{% endif %}$$
  - prompt: At a later instant, when the angle between the radius OQ and the downward vertical is $\theta$, the speed of Q is
    right: ['$2V\sin(\theta/2)$']
    wrong:
      - {text: '$2V\cos(\theta/2)$', why: That holds if the angle is measured from the top.}
      - {text: '$V\sin\theta$', why: That is only the vertical component of its velocity.}
      - {text: '$V(1 - \cos\theta)$', why: That is only the horizontal component of its velocity.}
      - {text: '$V\sin(\theta/2)$', why: 'The chord from the contact is $2r\sin(\theta/2)$; the factor 2 was dropped.'}
      - {text: '$2V\sin\theta$', why: 'This takes the chord as $2r\sin\theta$; a chord that subtends $\theta$ at the centre is $2r\sin(\theta/2)$.'}
    solution: |
      The chord from the point of contact to Q subtends $\theta$ at the centre, so its length is $2r\sin(\theta/2)$ and

      $$v_Q = \frac{V}{r} \times 2r\sin(\theta/2) = 2V\sin(\theta/2)$$
  - prompt: The angle between the velocity of Q and the floor is
    right: ['{{ climb }}']
    wrong:
      - {text: '{{ half }}', when: not 75° < angle < 105°, why: That is the slope of the chord PQ; the velocity is at right angles to it.}
      - {text: 0°, why: 'Q turns about O as well as moving with it, so it is rising.'}
      - {text: 90°, why: 'Q has a forward component, $V(1 - \cos\theta)$, as well as an upward one.'}
      - {text: 45°, when: not 75° < angle < 105°, why: That holds for a point of the rim level with the centre.}
      - {text: 30°, when: 75° < angle < 105°, why: That holds for a point 120° round the rim from P.}
      - {text: 60°, when: 75° < angle < 105°, why: That holds for a point 60° round the rim from P.}
    solution: |
      The chord PQ subtends $\theta = {{ angle }}$ at the centre, so it makes $\theta/2 = {{ half }}$ with the floor, which is the tangent at P. Q moves at right angles to it, and so at
      $90^\circ - {{ half }} = {{ climb }}$ to the floor.
solution: |
  The point of contact is at rest, so it is the instantaneous centre. The disc, of radius $r$, rotates about it at $\omega = V/r$.

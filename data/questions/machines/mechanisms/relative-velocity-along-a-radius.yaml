title: Relative motion of two points on one radius
exams: [gate, ssc]
difficulty: easy
level: direct
family: rigid-link-velocity
givens:
  inner: {of: [2, 3, 4, 5]}
  outer: {of: [6, 7, 8, 9, 10]}
let:
  gap: outer - inner
  total: outer + inner
require: [gap != inner, gap > 1]
text: >
  A disc rotates about its fixed centre O at a constant angular speed $\omega$. Points A and B on one
  of its radii are at distances ${{ inner }}a$ and ${{ outer }}a$ from O.
figure: machines.mechanisms.points_on_a_radius
pools:
  - prompt: The velocity of B relative to A is
    right: ['${{ gap }}a\omega$, in the direction in which B moves']
    wrong:
      - {text: '${{ gap }}a\omega$, opposite to the motion of B', why: That is the velocity of A relative to B.}
      - {text: '${{ gap }}a\omega$, along the radius from A to B', why: 'AB keeps its length, so there is no relative velocity along it.'}
      - {text: '${{ total }}a\omega$, in the direction in which B moves', why: 'A and B move the same way, so their speeds are subtracted.'}
      - {text: '${{ outer }}a\omega$, in the direction in which B moves', why: That is the velocity of B relative to O.}
      - {text: 'zero, since both points belong to one body', why: Points of a turning body keep their distance but differ in velocity.}
    solution: |
      Each point moves at $\omega r$, at right angles to the radius and in the same direction. The relative velocity is the difference:

      $$v_{BA} = \omega(r_B - r_A) = \omega({{ outer }}a - {{ inner }}a) = {{ gap }}a\omega$$
  - prompt: The velocity of A relative to B is
    right: ['${{ gap }}a\omega$, opposite to the motion of A']
    wrong:
      - {text: '${{ gap }}a\omega$, in the direction in which A moves', why: That is the velocity of B relative to A.}
      - {text: '${{ gap }}a\omega$, along the radius from B to A', why: 'AB keeps its length, so there is no relative velocity along it.'}
      - {text: '${{ total }}a\omega$, opposite to the motion of A', why: 'A and B move the same way, so their speeds are subtracted.'}
      - {text: '${{ inner }}a\omega$, in the direction in which A moves', why: That is the velocity of A relative to O.}
      - {text: 'zero, since both points belong to one body', why: Points of a turning body keep their distance but differ in velocity.}
    solution: |
      Each point moves at $\omega r$, at right angles to the radius. The relative velocity is the difference, and a negative sign means that it is opposite to the motion of A:

      $$v_{AB} = \omega(r_A - r_B) = \omega({{ inner }}a - {{ outer }}a) = -{{ gap }}a\omega$$
  - prompt: The acceleration of B relative to A is
    right: ['${{ gap }}a\omega^2$, directed towards O']
    wrong:
      - {text: '${{ gap }}a\omega^2$, directed away from O', why: That is the acceleration of A relative to B.}
      - {text: '${{ gap }}a\omega^2$, at right angles to AB', why: At constant speed there is no tangential acceleration.}
      - {text: '${{ total }}a\omega^2$, directed towards O', why: 'Both accelerations point towards O, so they are subtracted.'}
      - {text: '${{ outer }}a\omega^2$, directed towards O', why: That is the acceleration of B relative to O.}
      - {text: 'zero, since the speed is constant', why: The centripetal acceleration grows with the radius.}
    solution: |
      Each point accelerates towards O at $\omega^2 r$, B more than A:

      $$a_{BA} = \omega^2(r_B - r_A) = \omega^2({{ outer }}a - {{ inner }}a) = {{ gap }}a\omega^2$$
  - prompt: The acceleration of A relative to B is
    right: ['${{ gap }}a\omega^2$, directed away from O']
    wrong:
      - {text: '${{ gap }}a\omega^2$, directed towards O', why: That is the acceleration of B relative to A.}
      - {text: '${{ gap }}a\omega^2$, at right angles to AB', why: At constant speed there is no tangential acceleration.}
      - {text: '${{ total }}a\omega^2$, directed away from O', why: 'Both accelerations point towards O, so they are subtracted.'}
      - {text: '${{ inner }}a\omega^2$, directed towards O', why: That is the acceleration of A relative to O.}
      - {text: 'zero, since the speed is constant', why: The centripetal acceleration grows with the radius.}
    solution: |
      As seen from B, the point A moves on a circle of radius AB. It accelerates towards B, which is away from O:

      $$a_{AB} = \omega^2 \cdot AB = \omega^2({{ outer }}a - {{ inner }}a) = {{ gap }}a\omega^2$$

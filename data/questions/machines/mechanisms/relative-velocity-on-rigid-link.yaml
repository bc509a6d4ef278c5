title: Relative velocity of two points of a rigid link
exams: [gate, ese, ssc]
difficulty: easy
level: recall
family: rigid-link-velocity
text: >
  A rigid link moves in a plane, and at the instant shown its angular velocity is not zero. Its
  points P and Q have the velocities $V_P$ and $V_Q$. The velocity of Q relative to P is $V_{QP}$.
figure: machines.mechanisms.rigid_link
statements:
  about: these velocities
  right:
    - {text: '$V_{QP}$ is perpendicular to PQ.', why: 'As seen from P, Q can only move on a circle.', tag: [direction, along]}
    - {text: '$V_{QP}$ has no component along PQ.', why: Such a component would change the length PQ., tag: [direction, along]}
    - {text: '$V_Q$ is the vector sum of $V_P$ and $V_{QP}$.', why: 'By definition $V_{QP} = V_Q - V_P$ as vectors, so $V_Q = V_P + V_{QP}$.', tag: sum}
    - {text: '$V_P$ and $V_Q$ have equal components along PQ.', why: 'A difference between these components would change the distance PQ, which is fixed.', tag: along}
    - {text: 'The magnitude of $V_{QP}$ is PQ times the angular speed.', why: 'Relative to P, Q turns at the radius PQ.', tag: size}
    - {text: 'The velocity of P relative to Q is $-V_{QP}$.', why: Changing the observer reverses a relative velocity., tag: reverse}
    - {text: The velocity of the midpoint of PQ is the vector mean of $V_P$ and $V_Q$., why: Velocity varies linearly along a rigid link., tag: middle}
  wrong:
    - {text: '$V_{QP}$ is directed along PQ.', why: That would stretch or shorten the link., tag: [direction, along]}
    - {text: '$V_{QP}$ is zero, because the link is rigid.', why: It is zero only while the link is not turning., tag: [size, direction]}
    - {text: '$V_P$ is the vector sum of $V_Q$ and $V_{QP}$.', why: 'It is $V_Q$ that equals $V_P + V_{QP}$.', tag: sum}
    - {text: '$V_P$ and $V_Q$ have equal components perpendicular to PQ.', why: Those components differ by PQ times the angular speed., tag: along}
    - {text: 'The magnitude of $V_{QP}$ is PQ times the square of the angular speed.', why: That is the centripetal acceleration of Q relative to P., tag: size}
    - {text: 'The velocity of P relative to Q is also $V_{QP}$.', why: It has the same magnitude but the opposite direction., tag: reverse}
    - {text: 'The velocity of the midpoint of PQ is half of $V_{QP}$.', why: That is its velocity relative to P; $V_P$ must be added., tag: middle}
solution: |
  The distance PQ is fixed, so relative to P the point Q moves on a circle. $V_{QP}$ is therefore
  perpendicular to PQ, with the magnitude $\omega \cdot PQ$, and as vectors $V_Q = V_P + V_{QP}$.

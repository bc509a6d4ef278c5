title: How Coulomb damping differs from viscous damping
exams: [rpsc, ese]
level: recall
marks: 2
text: >
  With viscous damping, the damping force is proportional to the velocity and a free vibration dies away
  exponentially. How does Coulomb damping differ in these two respects?
points:
  - of:
      - text: The Coulomb force has a constant magnitude, whatever the velocity.
        terms:
          - >-
            force is constant | constant force | constant friction | friction is constant | remains constant |
            constant in | constant magnitude | independent | not depend | μN | normal reaction | normal force
      - text: The amplitude falls linearly, by the same amount in each cycle.
        terms:
          - >-
            linear | straight line | arithmetic | same amount | equal amount | constant amount | fixed amount |
            equal steps
solution: |
  | | Coulomb damping | Viscous damping |
  |---|---|---|
  | Force | Constant in magnitude, $F = \mu N$ | Proportional to the velocity, $F = cv$ |
  | Amplitude | Falls linearly, by $4F/k$ in each cycle | Falls exponentially, in the same ratio in each cycle |

  Here $k$ is the stiffness of the spring. Both forces oppose the motion.

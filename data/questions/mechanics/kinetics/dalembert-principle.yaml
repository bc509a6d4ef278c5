title: Statement of D'Alembert's principle
exams: [ese, rpsc, diploma]
difficulty: easy
level: recall
text: >
  State D'Alembert's principle. What must be added to the applied loads on a rigid body in plane motion?
points:
  - of:
      - text: The applied forces and the inertia forces on a body together are in equilibrium.
        terms: [inertia, equilibrium]
      - text: Add a force $ma$ at the centre of mass, opposite to its acceleration.
        terms: [opposite | reversed, acceleration]
      - text: Add a couple $I\alpha$, opposite to the angular acceleration.
        terms: [couple | torque | moment, angular]
solution: |
  The applied forces and the inertia forces on a body are together in equilibrium. This is Newton's law $F = ma$
  rewritten as $F - ma = 0$, so that a problem of motion can be solved by the methods of statics.

  A rigid body in plane motion both translates and rotates, so two inertia terms are added. One is a force $ma$ at the
  centre of mass, opposite to its acceleration. The other is a couple $I\alpha$, opposite to the angular
  acceleration, with $I$ taken about the centre of mass.
